BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'A saved variable, <Route>,' -ForEach @(
    @{ Route = 'as it is'; Carry = { $input } }
    @{ Route = 'through Clixml'; Carry = { $input | Export-Clixml saved.xml; Import-Clixml saved.xml } }
) {
    BeforeEach { Reset-Typeset }

    It 'restores <Declaration> after <Change>' -ForEach @(
        @{ Declaration = 'typeset -g v=old'; Change = '$Typeset:v = "new"' }
        @{ Declaration = 'typeset -g v=old'; Change = 'typeset -gxi v=5' }
        @{ Declaration = 'typeset -gx -i16 -Z8 v=255'; Change = 'unset v' }
        @{ Declaration = 'typeset -gE3 v=1234.5'; Change = 'typeset -gF1 v=2' }
        @{ Declaration = 'typeset -gr -u -L5 v=ABCDE'; Change = 'typeset -g +r v; unset v' }
        @{ Declaration = 'typeset -gaU v=("a b", "")'; Change = '$Typeset:v.Add("c")' }
        @{ Declaration = 'typeset -ga v=("one")'; Change = 'unset v' }
        @{ Declaration = 'typeset -ga v'; Change = 'Invoke-TypesetScript "v+=(x)"' }
        @{ Declaration = 'Invoke-TypesetScript "typeset -gA v=(k 1 K 2)"'; Change = '$Typeset:v.k = 3' }
        @{ Declaration = 'typeset -gxT V=a+b v +'; Change = 'unset V' }
        @{ Declaration = 'typeset -grT V=a:b v'; Change = 'typeset -g +r V v; unset V' }
    ) {
        . ([scriptblock]::Create($Declaration))
        $expected = "$(Get-TypesetVariable [vV] -AsScript) [$env:v] [$env:V]"
        $saved = Get-TypesetVariable [vV] | & $Carry
        . ([scriptblock]::Create($Change))
        $saved | Set-TypesetVariable -Global -ErrorAction Stop
        "$(Get-TypesetVariable [vV] -AsScript) [$env:v] [$env:V]" | Should -BeExactly $expected
    }

    It 'restores <_>' -ForEach 'PATH', 'path' {
        $before = $env:PATH
        $saved = Get-TypesetVariable $_ | & $Carry
        $Typeset:path.Insert(0, '/x')
        & { $saved | Set-TypesetVariable; $env:PATH } | Should -Be $before
        $saved | Set-TypesetVariable -Global
        $env:PATH | Should -Be $before
    }

    It 'gives its value to a local, and takes the switches' {
        $Typeset:v = 'text'
        & { Get-TypesetVariable v | & $Carry | Set-TypesetVariable -Upper; $Typeset:v } | Should -BeExactly TEXT
        $Typeset:v | Should -BeExactly text
    }

    It 'gives only its value to another name' {
        typeset -ga v=(1, 2)
        Get-TypesetVariable v | & $Carry | Set-TypesetVariable other
        $Typeset:other | Should -Be 1, 2
    }

    It 'changes a readonly parameter only when told to' {
        $Typeset:v = 'old'
        $saved = Get-TypesetVariable v | & $Carry
        typeset -gr v=new
        Get-ErrorId { $saved | Set-TypesetVariable -Global } | Should -Be ReadOnlyParameter
        Get-TypesetVariable v | & $Carry | Set-TypesetVariable -Export
        $env:v | Should -Be new
        $saved | Set-TypesetVariable -Global -ReadOnly:$false
        $Typeset:v | Should -Be old
    }

    It 'means the parameter, not the file, to <Command>' -ForEach @(
        @{ Command = 'Remove-Item'; Result = '' }
        @{ Command = 'Clear-Item'; Result = 'data=' }
        @{ Command = 'Clear-Content'; Result = 'data=' }
        @{ Command = 'Set-Item -Value 2'; Result = 'data=2' }
        @{ Command = 'Set-Content -Value 2'; Result = 'data=2' }
        @{ Command = 'Add-Content -Value 2'; Result = 'data=12' }
        @{ Command = 'Get-Content'; Result = '1 data=1' }
        @{ Command = 'Rename-Item -NewName date'; Result = 'date=1' }
        @{ Command = 'Move-Item -Destination Typeset:/date'; Result = 'date=1' }
        @{ Command = 'Copy-Item -Destination Typeset:/date'; Result = 'data=1 date=1' }
        @{ Command = 'Set-ItemProperty -Name Base -Value 2'; Result = 'data=2#1' }
    ) {
        Set-Content data file
        $Typeset:data = 1
        $saved = Get-TypesetVariable data | & $Carry
        $printed = . ([scriptblock]::Create("`$saved | $Command -ErrorAction Stop"))
        "$printed $(Get-TypesetVariable dat? | ForEach-Object { "$($_.Name)=$($_.Text)" })".Trim() | Should -BeExactly $Result
        Get-Content ./data | Should -Be file
    }
}

Describe 'A saved variable' {
    BeforeEach { Reset-Typeset }

    It 'keeps a change that was made through its own value' {
        typeset list=('a')
        $saved = Get-TypesetVariable list
        $saved.Value.Add('b')
        $saved | Set-TypesetVariable -Unique
        $Typeset:list | Should -Be a, b
    }

    It 'goes back to the scope that it was picked from' {
        $Typeset:x = 'old'
        local x=inner
        $saved = Get-Item Typeset:/by-scope/global/x
        Set-Item Typeset:/by-scope/global/x new
        $saved | Set-TypesetVariable
        (Get-Item Typeset:/by-scope/*/x).Value | Should -Be old, inner
    }

    It 'is refused when its file has been damaged' {
        integer n=1
        Get-TypesetVariable n | Export-Clixml saved.xml
        (Get-Content saved.xml) -replace '<I64 N="Value">1</I64>', '<S N="Value">text</S>' | Set-Content saved.xml
        Get-ErrorId { Import-Clixml saved.xml | Set-TypesetVariable } | Should -Be TypeMismatch
    }
}
