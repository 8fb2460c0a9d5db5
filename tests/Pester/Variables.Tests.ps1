BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'Set-TypesetVariable' {
    BeforeEach { Reset-Typeset }

    It 'gives <Text> for <Call>' -ForEach @(
        @{ Call = "'2**8-1' -Integer -Base 16"; Text = '16#FF' }
        @{ Call = '255 -Base 2'; Text = '2#11111111' }
        @{ Call = '3.14159 -Float -Precision 2'; Text = '3.14' }
        @{ Call = '1234.5 -Scientific -Precision 3'; Text = '1.23e+03' }
        @{ Call = 'abc -LeftJustify -Width 5'; Text = 'abc  ' }
        @{ Call = 'abc -RightJustify -Width 5'; Text = '  abc' }
        @{ Call = '42 -ZeroFill -Width 5'; Text = '00042' }
        @{ Call = 'MiXed -Lower'; Text = 'mixed' }
        @{ Call = 'MiXed -Upper'; Text = 'MIXED' }
        @{ Call = 'a, b, a -Unique'; Text = 'a b' }
        @{ Call = '0.1'; Text = '0.1' }
        @{ Call = '$true -Integer'; Text = '1' }
        @{ Call = '$null'; Text = '' }
        @{ Call = '@(1, @(2, 3))'; Text = '1 2 3' }
    ) {
        . ([scriptblock]::Create("Set-TypesetVariable v $Call"))
        (Get-TypesetVariable v).Text | Should -BeExactly $Text
    }

    It 'makes a <Type> of <Call>' -ForEach @(
        @{ Call = '5'; Type = 'Scalar' }
        @{ Call = '@(5)'; Type = 'Array' }
        @{ Call = '@()'; Type = 'Array' }
        @{ Call = 'one -Array'; Type = 'Array' }
        @{ Call = '@{ k = 1 }'; Type = 'Association' }
        @{ Call = '([pscustomobject] @{ k = 1 })'; Type = 'Association' }
        @{ Call = '-Associative'; Type = 'Association' }
    ) {
        . ([scriptblock]::Create("Set-TypesetVariable v $Call"))
        (Get-TypesetVariable v).Type | Should -Be $Type
    }

    It 'turns <_> on and off' -ForEach 'Lower', 'Upper', 'Unique', 'ReadOnly', 'Export', 'Tag', 'Hide', 'HideValue', 'LeftJustify', 'RightJustify', 'ZeroFill' {
        $on, $off = @{ $_ = $true }, @{ $_ = $false }
        (Set-TypesetVariable v 1 @on -Global -PassThru).Attributes | Should -Be $_
        (Set-TypesetVariable v @off -Global -PassThru).Attributes | Should -BeNullOrEmpty
    }

    It 'refuses <Call> with <Id>, and keeps the value' -ForEach @(
        @{ Call = "'a b' 1"; Id = 'InvalidName' }
        @{ Call = "n '1 +'"; Id = 'InvalidExpression' }
        @{ Call = 'n 1 -Float -Array'; Id = 'InvalidOption' }
        @{ Call = 'n 1 -Base 99'; Id = 'InvalidArgument' }
        @{ Call = 'n 1 -Integer -Precision 2'; Id = 'InvalidOption' }
        @{ Call = 'n 1 -ZeroFill -Width -1'; Id = 'InvalidArgument' }
        @{ Call = 'n 1 -Width 3'; Id = 'InvalidOption' }
        @{ Call = 'n 1 -Global -Local'; Id = 'InvalidOption' }
        @{ Call = 'n @{ k = 1, 2 }'; Id = 'TypeMismatch' }
        @{ Call = 'n ([securestring]::new())'; Id = 'TypeMismatch' }
        @{ Call = 'fixed 2'; Id = 'ReadOnlyParameter' }
    ) {
        integer n=7
        readonly fixed=1
        . Get-ErrorId ([scriptblock]::Create("Set-TypesetVariable $Call")) | Should -Be $Id
        $Typeset:n, $Typeset:fixed | Should -Be 7, 1
    }

    It 'refuses a list that holds itself' {
        $list = [Collections.ArrayList]::new()
        $null = $list.Add($list)
        Get-ErrorId { Set-TypesetVariable v $list } | Should -Be LimitExceeded
    }

    It 'turns a scalar into an associative array, and appends to that' {
        Set-TypesetVariable v text
        Set-TypesetVariable v @{ a = 1 }
        Set-TypesetVariable v @{ b = 2 } -Append
        $Typeset:v.a, $Typeset:v.b | Should -Be 1, 2
    }

    It 'goes on after a bad name' {
        Set-TypesetVariable a, 'b c', d 1 -ErrorAction Ignore
        $Typeset:a, $Typeset:d | Should -Be 1, 1
    }

    It 'appends to text, numbers and lists' {
        typeset s=a
        integer n=1
        typeset -a list=('x')
        Set-TypesetVariable s, n, list 2 -Append
        $Typeset:s, $Typeset:n, "$Typeset:list" | Should -Be a2, 3, 'x 2'
    }

    It 'takes values, or names with values, from the pipeline' {
        1..3 | Set-TypesetVariable list
        @{ one = 1 }.GetEnumerator() | Set-TypesetVariable -Integer
        [pscustomobject] @{ Name = 'two'; Value = 'x', 'y' } | Set-TypesetVariable
        Get-TypesetVariable one | Set-TypesetVariable -ReadOnly
        "$Typeset:list", $Typeset:one, "$Typeset:two", (Get-TypesetVariable one).Attributes[0] | Should -Be '1 2 3', 1, 'x y', ReadOnly
    }

    It 'asks with -Confirm, and so changes nothing where nobody can answer' {
        Invoke-InRunspace { try { Set-TypesetVariable v 1 -Confirm } catch { $Error.Clear(); 'asked' }; Test-Path Typeset:/v } | Should -Be asked, $false
    }

    It 'changes nothing with -WhatIf' {
        Invoke-InRunspace { Set-TypesetVariable v 1 -WhatIf; Register-TiedParameter A a -WhatIf; Test-Path Typeset:/v, Typeset:/A } | Should -Be $false, $false
    }

    It 'never runs a value' {
        Set-TypesetVariable n 'a[$(touch ran)]' -Integer -ErrorAction Ignore
        Get-TypesetVariable 'path[$(touch ran)]' -ErrorAction Ignore
        Test-Path ran | Should -BeFalse
    }

    It 'does not depend on the culture' {
        Invoke-InRunspace {
            [cultureinfo]::CurrentCulture = 'tr-TR'
            (Set-TypesetVariable f 1.5 -Float -Precision 1 -PassThru).Text
            (Set-TypesetVariable s 1.5, 'i' -PassThru).Text
            (Set-TypesetVariable u 'i' -Upper -PassThru).Text
        } | Should -BeExactly '1.5', '1.5 i', 'I'
    }
}

Describe 'Get-TypesetVariable' {
    BeforeEach { Reset-Typeset }

    It 'gives a value of type <Type> for <Flag>' -ForEach @(
        @{ Flag = '-i'; Type = 'long' }, @{ Flag = '-F'; Type = 'double' }, @{ Flag = '-l'; Type = 'string' }
        @{ Flag = '-a'; Type = 'Collections.IList' }, @{ Flag = '-A'; Type = 'Collections.IDictionary' }
    ) {
        typeset $Flag v
        (Get-TypesetVariable v -ValueOnly) -is $Type | Should -BeTrue
    }

    It 'tells the scope and the tie' {
        local here=1
        $found = Get-TypesetVariable here, PATH
        $found.Scope | Should -Be 1, Global
        $found[1].TiedTo | Should -BeExactly path
    }

    It 'matches wildcards with case, and tells them from subscripts' {
        typeset ab=1 aB=2 list=('x', 'y')
        (Get-TypesetVariable 'a[b]').Name | Should -BeExactly ab
        (Get-TypesetVariable 'pa?h').Name | Should -BeExactly path
        Get-TypesetVariable 'list[(i)y*]' -ValueOnly | Should -Be 2
    }

    It 'gives <Id> for <Call>' -ForEach @(
        @{ Call = 'nothing'; Id = 'ParameterNotFound' }
        @{ Call = 'nothing*'; Id = $null }
        @{ Call = "'no['"; Id = 'InvalidPattern' }
        @{ Call = 'PATH -AsScript -ValueOnly'; Id = 'InvalidOption' }
        @{ Call = 'PATH -Dialect Bash'; Id = 'InvalidOption' }
    ) {
        Get-ErrorId ([scriptblock]::Create("Get-TypesetVariable $Call")) | Should -Be $Id
    }

    It 'prints a script from which real zsh makes every type again' {
        Assert-RealShell zsh
        typeset -g "v_text=it's `$x`nmore"
        typeset -gi16 v_int=255
        typeset -gF v_float=1.5
        typeset -gaU v_list=('a b', '', '*')
        typeset -gA v_map=(@{ 'k y' = 'v' })
        typeset -gT v_TIED=a:b v_tied
        $script = (Get-TypesetVariable v_* -AsScript) -join "`n"
        $probe = 'for n in v_text v_int v_float v_list v_map v_TIED v_tied; print -r -- ${(Pt)n} "${(@Pqq)n}"'
        zsh -f -c "$script`n$probe" | Should -BeExactly (Invoke-TypesetScript $probe)
    }

    It 'sees a change that was made through $env:' {
        $env:PATH = '/one:/two'
        $env:FRESH = 'new'
        "$Typeset:path", (Get-TypesetVariable FRESH).Attributes[0] | Should -Be '/one /two', Export
    }
}

Describe 'Remove-TypesetVariable' {
    BeforeEach { Reset-Typeset }

    It 'removes by name, wildcard and pipeline, and from the environment' {
        export A1=1 A2=2 a3=3 B=4 C=5
        Remove-TypesetVariable 'A[0-9]', nothing -ErrorAction Stop
        'B' | Remove-TypesetVariable
        Get-TypesetVariable C | Remove-TypesetVariable
        Test-Path Env:A1, Env:A2, Env:a3, Env:B, Env:C | Should -Be $false, $false, $true, $false, $false
    }

    It 'removes the shadowed parameter that was piped' {
        $Typeset:x = 'global'
        local x=local
        Get-Item Typeset:/by-scope/global/x | Remove-TypesetVariable
        $Typeset:x, (Test-Path Typeset:/by-scope/global/x) | Should -Be local, $false
    }

    It 'keeps a readonly parameter, and any with -WhatIf' {
        readonly fixed=1
        Get-ErrorId { Remove-TypesetVariable fixed } | Should -Be ReadOnlyParameter
        Invoke-InRunspace { $Typeset:x = 1; Remove-TypesetVariable x -WhatIf; $Typeset:x } | Should -Be 1
    }
}

Describe 'Register-TiedParameter' {
    BeforeEach { Reset-Typeset }

    It 'keeps both sides and the environment in step' {
        (Register-TiedParameter LIB lib ';' -Value a, b, a -Unique -Export -PassThru).Name | Should -BeExactly LIB, lib
        $env:LIB | Should -Be 'a;b'
        $Typeset:LIB = 'c;d'
        $Typeset:lib | Should -Be c, d
    }

    It 'is local in a function' {
        & { Register-TiedParameter LIB lib -Value a:b; $Typeset:lib } | Should -Be a, b
        Test-Path Typeset:/lib | Should -BeFalse
    }

    It 'keeps the value of the scalar that it hides, exported or not' {
        $env:LIB, $Typeset:OWN, $before = 'a:b', 'c:d', $env:PATH
        & {
            'LIB', 'OWN', 'PATH' | ForEach-Object { Register-TiedParameter $_ $_.ToLower() }
            $Typeset:lib += 'x'
            $env:LIB, "$Typeset:own", $env:OWN, $env:PATH
        } | Should -Be 'a:b:x', 'c d', $null, $before
        $env:LIB | Should -Be 'a:b'
    }

    It 'refuses to tie a name to itself' {
        Get-ErrorId { Register-TiedParameter same same } | Should -Be InvalidTie
    }
}

Describe 'Options' {
    BeforeEach { Reset-Typeset }

    It 'takes the spelling <_>' -ForEach 'KSH_ARRAYS', 'ksharrays', 'Ksh_Arrays' {
        Set-TypesetOption $_
        (Get-TypesetOption ksh_arr*).Value | Should -BeTrue
        (Set-TypesetOption "no$_" -PassThru).Value | Should -BeFalse
    }

    It 'restores what it gave' {
        $saved = Get-TypesetOption GLOBAL_EXPORT
        Set-TypesetOption GLOBAL_EXPORT $false
        & { typeset -x FOO=1 }
        $env:FOO | Should -BeNullOrEmpty
        $saved | Set-TypesetOption
        (Get-TypesetOption GLOBAL_EXPORT).Value | Should -BeTrue
    }

    It 'refuses an unknown option' {
        Get-ErrorId { Set-TypesetOption nonsense; Get-TypesetOption nonsense } | Should -Be InvalidOption, InvalidOption
    }

    It 'changes the dialect of the commands and of printing' {
        Set-TypesetOption -Dialect Bash
        declare -a list=('x')
        Get-TypesetOption -Dialect | Should -Be Bash
        Get-TypesetVariable list -AsScript | Should -BeExactly 'declare -a list=([0]="x")'
    }
}
