BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'A scope' {
    BeforeEach {
        Reset-Typeset
        typeset -g s=top
        function Outer([string] $Code) { local s=outer; Middle $Code; $Typeset:s }
        function Middle([string] $Code) { Inner $Code }
        function Inner([string] $Code) { local s=inner; . Invoke-Code $Code; $Typeset:s }
    }

    It 'is reached by <Call>' -ForEach @(
        @{ Call = 'Get-TypesetVariable s -Scope Local -ValueOnly'; Seen = 'inner inner outer top' }
        @{ Call = 'Get-TypesetVariable s -Scope outer -ValueOnly'; Seen = 'outer inner outer top' }
        @{ Call = 'Get-TypesetVariable s -Scope 1 -ValueOnly'; Seen = 'outer inner outer top' }
        @{ Call = 'Get-Content Typeset:/by-scope/Outer/s, Typeset:/by-scope/GLOBAL/s'; Seen = 'outer top inner outer top' }
        @{ Call = '(Get-ChildItem Typeset:/by-scope | Select-Object -Skip 1).Owner'; Seen = 'Outer Inner inner outer top' }
        @{ Call = 'Set-TypesetVariable s new -Scope Outer'; Seen = 'inner new top' }
        @{ Call = 'Set-TypesetVariable s ! -Append -Scope Global'; Seen = 'inner outer top!' }
        @{ Call = 'Set-Item Typeset:/by-scope/Outer/s new'; Seen = 'inner new top' }
        @{ Call = 'Remove-TypesetVariable s -Scope Outer'; Seen = 'inner  top' }
        @{ Call = 'Remove-TypesetVariable s -Scope Global'; Seen = 'inner outer ' }
    ) {
        @(Outer $Call) + @($Typeset:s) -join ' ' | Should -BeExactly $Seen
    }

    It 'is opened for a function that has no local yet, and ends with it' {
        function Middle { Inner 'Set-TypesetVariable made 1 -Export -Scope Middle'; $env:made }
        Outer | Should -Be inner, 1, outer
        Test-Path Env:made, Typeset:/made | Should -Be $false, $false
    }

    It 'is the innermost of several with one owner' {
        function Deep([int] $Level) { local s=$Level; if ($Level -lt 3) { Deep ($Level + 1) } else { & { Get-TypesetVariable s -Scope Deep -ValueOnly } } }
        Deep 1 | Should -Be 3
    }

    It 'has the name of a script, or of a shell function' {
        Set-Content setup.ps1 'local s=script', '& { Get-TypesetVariable s -Scope setup -ValueOnly }'
        ./setup.ps1 | Should -Be script
        function global:Show-Shell { Get-TypesetVariable s -Scope shell -ValueOnly }
        'shell() { local s=shell; Show-Shell; }' | source
        shell | Should -Be shell
        Remove-Item Function:Show-Shell
    }

    It 'is named in the error when there is no such one: <_>' -ForEach 'Get-TypesetVariable s', 'Set-TypesetVariable s 1', 'Remove-TypesetVariable s' {
        Get-Complaint "$_ -Scope Nobody" | Should -BeLike 'InvalidArgument: no such scope: Nobody; use one of Global, Local*'
    }

    It 'is the global one for 0, with a warning' {
        local s=inner
        $warning, $value = Get-TypesetVariable s -Scope 0 -ValueOnly 3>&1
        "$warning" | Should -BeLike '-Scope 0 is Global*'
        $value | Should -Be top
    }

    It 'has its locals in a dry run: <_>' -ForEach @(
        'Set-TypesetVariable s local', 'Set-TypesetVariable s local -Export -Local', 'Set-TypesetVariable s local -Scope Local'
        'Set-TypesetVariable s local -Scope Test-Dry', 'Register-TiedParameter s parts'
    ) {
        Invoke-InRunspace ([scriptblock]::Create(@"
            typeset s=top
            function Test-Dry { [CmdletBinding(SupportsShouldProcess)] param() $_; `$Typeset:s = 'scratch'; Set-TypesetVariable g 1 -Global }
            Test-Dry -WhatIf
            `$Typeset:s, (Test-Path Typeset:/g)
"@)) | Should -Be top, $false
    }
}

Describe 'An element' {
    BeforeEach {
        Reset-Typeset
        typeset -g list=('a', 'b', 'c', 'd')
        Set-TypesetVariable map @{ k = 'v' } -Global
    }

    It 'leaves <State> after <Call>' -ForEach @(
        @{ Call = 'Set-TypesetVariable list X -Key 2'; State = 'a X c d k=v' }
        @{ Call = 'Set-TypesetVariable list X -Key -1 -Prepend'; State = 'a b c Xd k=v' }
        @{ Call = 'Remove-TypesetVariable list -Key 1, 3'; State = 'b d k=v' }
        @{ Call = 'Set-Item Typeset:/by-element/list/1 X'; State = 'X b c d k=v' }
        @{ Call = 'New-Item Typeset:/by-element/list/5 -Value X'; State = 'a b c d X k=v' }
        @{ Call = 'Remove-Item Typeset:/by-element/list/1, Typeset:/by-element/list/2'; State = 'c d k=v' }
        @{ Call = 'Remove-Item Typeset:/by-element/list/*'; State = 'k=v' }
        @{ Call = 'Get-ChildItem Typeset:/by-element/list | Where-Object Value -In a, b, d | Remove-Item'; State = 'c k=v' }
        @{ Call = '(Get-ChildItem Typeset:/by-element/list)[2, 0] | Remove-Item'; State = 'b d k=v' }
        @{ Call = 'Copy-Item Typeset:/by-element/map/k Typeset:/by-element/list'; State = 'a b c d v k=v' }
        @{ Call = 'Move-Item Typeset:/by-element/list/1 Typeset:/by-element/map/first'; State = 'b c d first=a k=v' }
        @{ Call = 'Rename-Item Typeset:/by-element/map/k key'; State = 'a b c d key=v' }
        @{ Call = 'Add-Content Typeset:/by-element/map/k 2'; State = 'a b c d k=v2' }
        @{ Call = '& { local list=("inner"); Remove-TypesetVariable list -Key 1 -Scope Global }'; State = 'b c d k=v' }
    ) {
        . Get-Complaint $Call | Should -BeNullOrEmpty
        @($Typeset:list) + @(Get-TypesetVariable map -Element | ForEach-Object { "$($_.Key)=$($_.Value)" }) -join ' ' | Should -BeExactly $State
    }

    It 'has the key <_> as it stands, in -Key and in its path' -ForEach '', '*', 'a/b\c', 'x]', '[', '$(throw)', '..', '%2F', '1+1', 'a::b', '(i)k', '1~1~a', ' K ' {
        Set-TypesetVariable map new -Key $_
        Get-TypesetVariable map -Key $_ -ValueOnly | Should -BeExactly new
        $item = Get-ChildItem Typeset:/by-element/map | Where-Object Value -EQ new
        $item.Key | Should -BeExactly $_
        $item | Set-Item -Value changed
        $Typeset:map[$_] | Should -BeExactly changed
        Remove-TypesetVariable map -Key $_
        $Typeset:map.Keys | Should -BeExactly k
    }

    It 'is refused in <Call> with <Id>' -ForEach @(
        @{ Call = 'Get-TypesetVariable map -Key K'; Id = 'InvalidSubscript' }
        @{ Call = 'Get-TypesetVariable list -Key 1+1'; Id = 'InvalidSubscript' }
        @{ Call = 'Set-TypesetVariable list X -Key 0'; Id = 'InvalidSubscript' }
        @{ Call = 'Set-TypesetVariable list X, Y -Key 1'; Id = 'TypeMismatch' }
        @{ Call = 'Set-TypesetVariable list -Key 1'; Id = 'InvalidOption' }
        @{ Call = 'Get-TypesetVariable PWD -Key 1'; Id = 'TypeMismatch' }
        @{ Call = 'Rename-Item Typeset:/by-element/list/1 2'; Id = 'NotSupported' }
        @{ Call = 'Get-Item Typeset:/by-element/list/9'; Id = 'PathNotFound' }
        @{ Call = 'typeset -gr list; Remove-Item Typeset:/by-element/list/1'; Id = 'ReadOnlyParameter' }
    ) {
        Get-Complaint $Call | Should -BeLike "${Id}: *"
        "$Typeset:list" | Should -BeExactly 'a b c d'
    }

    It 'is not reached by a recursive listing, and its list stays a leaf' {
        Get-ChildItem Typeset: -Recurse | Where-Object { $_ -is [Typeset.TypesetElement] } | Should -BeNullOrEmpty
        Test-Path Typeset:/list, Typeset:/by-element/list -PathType Leaf | Should -Be $true, $false
    }
}

Describe 'The folder of an attribute' {
    BeforeEach {
        Reset-Typeset
        typeset -g v=12
    }

    It 'gives <Declared> after <Call>' -ForEach @(
        @{ Call = 'Copy-Item Typeset:/v Typeset:/by-attribute/export'; Declared = 'export v=12' }
        @{ Call = 'Move-Item Typeset:/v Typeset:/by-attribute/Integer'; Declared = 'typeset -g -i v=12' }
        @{ Call = 'typeset -gr v; Move-Item Typeset:/by-attribute/ReadOnly/v Typeset:/'; Declared = 'typeset -g v=12' }
        @{ Call = 'typeset -gt v; Move-Item Typeset:/by-attribute/tag/v Typeset:/by-attribute/upper'; Declared = 'typeset -g -u v=12' }
        @{ Call = 'Set-Item Typeset:/by-attribute/export/v 3'; Declared = 'export v=3' }
        @{ Call = 'unset v; New-Item Typeset:/by-attribute/integer/v -Value 6*7'; Declared = 'typeset -g -i v=42' }
        @{ Call = 'export v; Remove-Item Typeset:/by-attribute/export/v; $Typeset:v += "unset"'; Declared = 'typeset -g v=unset' }
    ) {
        Get-Complaint $Call | Should -BeNullOrEmpty
        typeset -p v | Should -BeExactly $Declared
    }

    It 'refuses <_>, which cannot be given' -ForEach 'tied', 'local', 'special' {
        Get-ErrorId { Copy-Item Typeset:/v Typeset:/by-attribute/$_ } | Should -Be NotSupported
    }

    It 'goes by every word that the table prints' {
        typeset -g -L1 -l -r -t -x -h -H a=1
        typeset -g -R1 -u b
        typeset -g -Z1 -i c
        typeset -g -aU d
        typeset -g -E e
        typeset -g -A f
        foreach ($item in Get-TypesetVariable [a-f], PATH) {
            @("$($item.Type)") + $item.Attributes | Where-Object { -not (Test-Path "Typeset:/by-attribute/$_/$($item.Name)") } | Should -BeNullOrEmpty
            Test-Path "Typeset:/by-scope/$($item.Scope)/$($item.Name)" | Should -BeTrue
        }

        Test-Path "Typeset:/by-origin/$((Get-TypesetVariable OPTIND).Origin)/OPTIND" | Should -BeTrue
    }

    It 'can be the root of a drive' {
        $null = New-PSDrive Exported Typeset /by-attribute/export
        $Exported:NEW = 1
        $env:NEW, $Exported:NEW, $Exported:v, (Get-ChildItem Exported:N?W).Name | Should -Be 1, 1, $null, NEW
        Set-Location Exported:
        Remove-Item NEW
        Set-Location $TestDrive
        Test-Path Env:NEW | Should -BeFalse
    }
}

Describe 'The table' {
    BeforeEach { Reset-Typeset }

    It 'shows <Shown> after <Call>' -ForEach @(
        @{ Call = 'typeset -Z9 v=7'; Shown = 'ZeroFill 9' }
        @{ Call = 'typeset -i16 v=7'; Shown = 'Base 16' }
        @{ Call = 'typeset -F3 v=7'; Shown = 'Precision 3' }
        @{ Call = 'typeset -T v parts "#"'; Shown = '#' }
        @{ Call = 'typeset -n v=total'; Shown = 'v -> total' }
    ) {
        . Invoke-Code $Call
        Get-Item Typeset:/v | Out-String -Width 120 | Should -Match $Shown
    }
}

Describe 'An item cmdlet' {
    BeforeEach { Reset-Typeset }

    It 'does what it does on Env: in <_>' -ForEach @(
        'Rename-Item D:/qa qb -Force', 'Rename-Item D:/qa qc -PassThru', 'Copy-Item D:/qa D:/qb -PassThru', 'Copy-Item D:/qa D:/qa'
        'Set-Item D:/q[ab] 3 -PassThru', 'New-Item D:/qc -Value 3', 'New-Item D:/qa -Value 3', 'New-Item D: -Name qa -Value 3 -Force'
        'Remove-Item D:/q? -Exclude qb', 'Remove-Item D:/qz*', 'Remove-Item D:/qz', 'Get-Item D:/q? -Include qa', 'Get-ChildItem D:/qa'
        'Get-Content D:/q?', 'Set-Content D:/qc 3', 'Set-Location D:; Get-Item qa; Set-Item qb 3', 'Get-ChildItem D:/q? | Remove-Item'
    ) {
        $results = foreach ($drive in 'Env:', 'Typeset:') {
            unset qa qb qc
            export qa=1 qb=2
            $printed = $(try { Invoke-Code $_.Replace('D:', $drive) 2>&1 } catch { $_ }) | ForEach-Object {
                if ($_ -is [Management.Automation.ErrorRecord]) { 'error' } elseif ($_ -is [string]) { $_ } else { "$($_.Name)=$($_.Value)" }
            }
            "$($printed | Sort-Object) | $Typeset:qa,$Typeset:qb,$Typeset:qc"
        }

        $results[1] | Should -BeExactly $results[0]
    }
}

Describe 'Tab' {
    BeforeEach {
        Reset-Typeset
        Set-TypesetVariable map @{ key = 1; 'k y' = 2 } -Global
        Register-TiedParameter LIB lib -Global
    }

    It 'gives <Words> after <Line>' -ForEach @(
        @{ Line = 'Get-TypesetVariable map -Key k'; Words = "'k y'", 'key' }
        @{ Line = 'Set-TypesetVariable -Name map -Key ke'; Words = 'key' }
        @{ Line = 'Remove-TypesetVariable x -Scope g'; Words = 'Global' }
        @{ Line = 'Set-TypesetVariable x -Scope Ou'; Words = 'Outer' }
        @{ Line = 'Unregister-TiedParameter '; Words = 'LIB', 'lib' }
        @{ Line = 'Set-ItemProperty Typeset:/map Ze'; Words = 'ZeroFill' }
        @{ Line = 'New-Item Typeset:/new -ItemType Int'; Words = 'Integer' }
        @{ Line = 'Get-Item Typeset:/by-element/map/ke'; Words = 'Typeset:/by-element/map/key' }
        @{ Line = 'Export-TypesetVariable -Format L'; Words = 'Literal' }
    ) {
        function Outer { local x=1; Get-Completion $Line }
        Outer | ConvertTo-NativePath | Should -BeExactly ($Words | ConvertTo-NativePath)
    }
}
