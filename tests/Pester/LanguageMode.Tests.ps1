BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'In ConstrainedLanguage' {
    BeforeEach {
        Reset-Typeset
        $shell = New-TypesetRunspace
        function Invoke-Line([string] $Line) { $shell.Commands.Clear(); $shell.AddScript($Line).Invoke() }
        Invoke-Line "Set-Location '$TestDrive'; function Invoke-Trusted { typeset -g @args }"
        $shell.Runspace.LanguageMode = 'ConstrainedLanguage'
        Remove-Item ran -ErrorAction Ignore
    }
    AfterEach { $shell.Dispose() }

    It 'no forbidden method runs for <_>' -ForEach @(
        'typeset -A h=@{k=[IO.File]::WriteAllText(FILE, 1)}'
        '. typeset -A h=@{k=[IO.File]::WriteAllText(FILE, 1)}'
        'local h=@{k=& { [IO.File]::WriteAllText(FILE, 1) }}'
        'Invoke-Trusted -A h=@{k=[IO.File]::WriteAllText(FILE, 1)}'
        '$code = "`$([IO.File]::WriteAllText(FILE, 1))"; export A=${code:-x}'
        'TabExpansion2 "export A=`$([IO.File]::WriteAllText(FILE, 1))/"'
    ) {
        $null = Invoke-Line "try { $($_.Replace('FILE', "'$TestDrive/ran'")) } catch { }"
        Test-Path ran | Should -BeFalse
    }

    It 'no program runs and no file is written for <_>' -ForEach @(
        'export A=${NONE:-$(touch ran)}'
        'export A=${NONE:-$(echo 1 > ran)}'
        'typeset -a a; typeset ''a[$(touch ran)]=1'''
        'typeset -a a=(1, 2); unset ''a[$(touch ran)]'''
        'integer ''n=path[$(touch ran)]'''
        'typeset -A h; Set-TypesetVariable ''h[$(touch ran)]'' 1'
        'typeset -a a; Set-Item -LiteralPath ''Typeset:/a[$(touch ran)]'' 1'
        'Set-TypesetOption -Dialect Bash; declare -a ''a=($(touch ran))'''
        'Set-TypesetOption -Dialect Bash; declare -n ''r=a[$(touch ran)]''; export A=$r; $Typeset:r = 1'
    ) {
        $null = Invoke-Line "try { $_ } catch { }"
        Test-Path ran | Should -BeFalse
    }

    It 'the commands, the drive and the display work' {
        Invoke-Line {
            typeset -A h=@{ k = 1 + 1 }
            . typeset -a list=('a b', 'c')
            $Typeset:list += 'd'
            $Typeset:list[0] = 'x y'
            & { local -x FOO=${NONE:-inner}; $env:FOO }
            $Typeset:h['k']
            (Get-Item Typeset:/list | Out-String) -match "\('x y' c d\)"
        } | Should -Be inner, 2, $true
        $shell.Streams.Error | Should -BeNullOrEmpty
    }
}

Describe 'Shell code in a restricted session' {
    BeforeEach {
        Reset-Typeset
        $shell = New-TypesetRunspace
        function Invoke-Line([string] $Line) { $shell.Commands.Clear(); $shell.AddScript($Line).Invoke() }
        function Invoke-Shell([string] $Code) { $shell.Commands.Clear(); $shell.AddCommand('Invoke-TypesetScript').AddArgument($Code).Invoke() }
        Invoke-Line "Set-Location '$TestDrive'; function Get-Hidden { 'hidden' }; (Get-Command Get-Hidden).Visibility = 'Private'"
        Remove-Item ran -ErrorAction Ignore
    }
    AfterEach { $shell.Dispose() }

    It 'calls PowerShell in the mode of the session: <_>' -ForEach 'Invoke-Expression $1', 'Invoke-Expression $1 | cat', 'Invoke-Forbidden' {
        $shell.Runspace.LanguageMode = 'ConstrainedLanguage'
        $code = "[IO.File]::WriteAllText('$TestDrive/ran', 1)"
        Invoke-Line "function Invoke-Forbidden { $code }; '$_' | Set-Content call.zsh; source ./call.zsh `"$code`""
        Test-Path ran | Should -BeFalse
        "$($shell.Streams.Error)" | Should -BeLike '*core types*'
    }

    It 'starts only the programs that the session allows: <_>' -ForEach 'touch ran', 'touch ran | :', 'exec touch ran', 'touch ran & wait', ': <(touch ran)' {
        $shell.Runspace.SessionStateProxy.Applications.Clear()
        $shell.Runspace.SessionStateProxy.Applications.Add(($printenv = Invoke-TypesetScript 'command -v printenv'))
        Invoke-Shell "A=allowed '$printenv' A; $_" | Should -Be allowed
        Test-Path ran | Should -BeFalse
    }

    It 'writes no file in NoLanguage: <_>' -ForEach ': > ran', ': >> ran', ': <> ran', 'exec {fd}> ran' {
        $shell.Runspace.LanguageMode = 'NoLanguage'
        Invoke-Shell "print dropped > /dev/null; print shown; $_" | Should -Be shown
        Test-Path ran | Should -BeFalse
        "$($shell.Streams.Error)" | Should -BeLike '*session does not allow*'
    }

    It 'calls no private command' {
        Invoke-Shell 'Get-Hidden || print $?' | Should -Be 127
    }
}
