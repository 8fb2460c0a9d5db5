BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'Invoke-TypesetScript' {
    BeforeEach { Reset-Typeset }

    It 'shares the store, the environment and the folder' {
        $Typeset:given = 'in'
        $null = New-Item -ItemType Directory 'a [b]'
        Invoke-TypesetScript 'made=$given; export OUT=1; cd "a [b]"; printenv OUT; pwd' | Should -Be 1, "$TestDrive/a [b]".Replace('\', '/')
        $Typeset:made, $env:OUT, $PWD.Path | Should -Be in, 1, (Join-Path $TestDrive 'a [b]')
    }

    It 'changes nothing when it is isolated' {
        $Typeset:given = 'in'
        Invoke-TypesetScript 'echo "<$given>"; made=1; export OUT=1; cd /' -Isolated | Should -Be '<>'
        (Test-Path Typeset:/made, Env:OUT) + $PWD.Path | Should -Be $false, $false, "$TestDrive"
    }

    It 'streams, so that an endless script can be cut short' {
        Invoke-TypesetScript 'f() { local -x FOO=1; while true; do echo $((++i)); done }; f' | Select-Object -First 2 | Should -Be 1, 2
        $env:FOO | Should -BeNullOrEmpty
    }

    It 'gives a last line without a newline, and the status of exit' {
        Invoke-TypesetScript 'printf "a\n\nb"; exit 3' | Should -Be a, '', b
        $LASTEXITCODE | Should -Be 3
    }

    It 'takes piped lines as one script, and piped files one by one' {
        'if true; then', '', 'echo $1', 'fi' | Invoke-TypesetScript -ArgumentList 'a b' | Should -Be 'a b'
        Set-Content one.bash 'a=(x y); echo ${a[1]}'
        Set-Content two.zsh 'a=(x y); echo ${a[1]}'
        Get-Item one.bash, two.zsh | Invoke-TypesetScript | Should -Be y, x
    }

    It 'finds a relative path from inside the drive' {
        Set-Content here.zsh 'echo found'
        Set-Location Typeset:
        Invoke-TypesetScript -Path here.zsh | Should -Be found
    }

    It 'names the file and line of an error' {
        Set-Content bad.zsh 'readonly r=1', 'r=2', 'echo not reached'
        $record = Invoke-TypesetScript -Path bad.zsh 2>&1
        $record.FullyQualifiedErrorId | Should -BeLike 'ReadOnlyParameter,*'
        "$record" | Should -BeLike '*bad.zsh:2: read-only variable: r'
    }

    It 'reports <Call> as <Id>' -ForEach @(
        @{ Call = '-Path missing.zsh'; Id = 'FileError' }
        @{ Call = '-Path Env:/HOME'; Id = 'FileError' }
        @{ Call = "'if true'"; Id = 'InvalidSyntax' }
        @{ Call = 'no-such-program'; Id = 'CommandNotFound' }
        @{ Call = "'coproc cat'"; Id = 'NotSupported' }
        @{ Call = "'echo note >&2'"; Id = 'StandardError' }
        @{ Call = "'f() { f }; f'"; Id = 'LimitExceeded' }
    ) {
        Get-ErrorId ([scriptblock]::Create("Invoke-TypesetScript $Call")) | Should -Be $Id
    }

    It 'is not stopped by text on standard error' {
        Invoke-TypesetScript 'echo note >&2; echo done' -ErrorAction Stop -WarningVariable warned -WarningAction SilentlyContinue | Should -Be done
        "$warned" | Should -Be note
    }

    It 'gives the exact text with -AsResult' {
        $result = Invoke-TypesetScript 'printf a; echo b >&2; no-such-program' -AsResult -ErrorAction Stop
        $result.Output, $result.ExitCode | Should -Be a, 127
        $result.Error | Should -Match '^b\n.*command not found: no-such-program\n$'
    }

    It 'notes what it skips' {
        "$(Invoke-TypesetScript 'bindkey -e' -Verbose 4>&1)" | Should -Match bindkey
    }

    It 'stops <_> on Ctrl+C, and unwinds' -ForEach 'while true; do :; done', 'sleep 60' {
        $shell = New-TypesetRunspace
        $null = $shell.AddCommand('Invoke-TypesetScript').AddArgument("f() { local -x FOO=1; echo; $_ }; f").BeginInvoke()
        foreach ($try in 1..200) { if (-not $env:FOO) { Start-Sleep -Milliseconds 50 } }
        $env:FOO | Should -Be 1
        $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(10000) | Should -BeTrue
        $env:FOO | Should -BeNullOrEmpty
        $shell.Dispose()
    }
}

Describe 'Expand-TypesetString' {
    BeforeEach { Reset-Typeset }

    It 'gives a string for each word' {
        typeset -a a=('x', 'y z', 'w')
        '${(j:,:)a[2,-1]}', '$a "" {1..2}' | Expand-TypesetString | Should -Be 'y z,w', x, 'y z', w, '', 1, 2
    }

    It 'starts no program' {
        Get-ErrorId { Expand-TypesetString '$(touch ran)' } | Should -Be NotData
        Test-Path ran | Should -BeFalse
    }
}

Describe 'Export-TypesetVariable and Import-TypesetVariable' {
    BeforeEach { Reset-Typeset }

    It 'carry state through a <_>' -ForEach 'file', 'string' {
        typeset -gHF2 v_third=1/3.
        Set-TypesetVariable v_list "it's", "`$(x)`n", '' -Global
        $text = if ($_ -eq 'file') { Export-TypesetVariable v_* -Path state.zsh } else { Get-TypesetVariable v_* | Export-TypesetVariable }
        Reset-Typeset
        if ($_ -eq 'file') { Import-TypesetVariable state.zsh } else { $text | Import-TypesetVariable }
        $Typeset:v_third | Should -Be (1 / 3)
        $Typeset:v_list | Should -Be "it's", "`$(x)`n", ''
    }

    It 'carry all that the shell does not own, given <Arguments>' -ForEach @{ Arguments = @() }, @{ Arguments = @('*') } {
        typeset -g kept=1
        $text = Export-TypesetVariable @Arguments -ErrorAction Stop -WarningAction Stop
        Reset-Typeset
        Import-TypesetVariable -InputObject $text -ErrorAction Stop
        $Typeset:kept | Should -Be 1
    }

    It 'write nothing for an empty pipeline, a missing name or -WhatIf' {
        Set-Content good.zsh good
        @() | Export-TypesetVariable | Should -Not -Match PATH
        Get-ErrorId { Export-TypesetVariable PATH, nothing -Path good.zsh } | Should -Be ParameterNotFound
        Export-TypesetVariable PATH -Path good.zsh -WhatIf
        Get-Content good.zsh | Should -Be good
    }

    It 'import into the global scope, and export on request' {
        Set-Content app.env 'A=1', '', '# note', 'B="two words"'
        (& { Get-Content app.env | Import-TypesetVariable -Export -PassThru }).Name | Should -Be A, B
        $env:A, $env:B | Should -Be 1, 'two words'
    }

    It 'import all or nothing, and run nothing' {
        Set-Content risky.zsh 'first=1', 'second=$(touch ran)'
        $record = Import-TypesetVariable risky.zsh 2>&1
        $record.FullyQualifiedErrorId | Should -BeLike 'NotData,*'
        "$record" | Should -BeLike '*risky.zsh: line 2:*Invoke-TypesetScript*'
        Test-Path Typeset:/first, ran | Should -Be $false, $false
    }

    It 'show each change with -WhatIf' {
        $code = "Import-Module '$Manifest'; typeset old=1; 'old=2', 'new=3' | Import-TypesetVariable -WhatIf; `$Typeset:old; Test-Path Typeset:/new"
        $printed = Invoke-NewPowerShell '-Command', $code
        $printed | Should -Match '"Change parameter" on target "old"'
        $printed | Should -Match '"Add parameter" on target "new"'
        $printed | Should -Match '1\nFalse\n$'
    }
}
