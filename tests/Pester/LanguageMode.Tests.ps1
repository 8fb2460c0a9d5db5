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
