BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

# util-linux's `script` makes the pseudo-terminal. The BSDs' program of that name takes other flags.
Describe 'On a terminal' -Skip:(-not $IsLinux) {
    BeforeAll {
        function Start-Terminal([string] $Code, [string[]] $Environment) {
            Set-Content session.ps1 "Import-Module '$Manifest'", $Code, "'finished'"
            $command = @('env') + $Environment + (Get-PowerShellCommand) + '-File', 'session.ps1' | Where-Object { $_ } | ForEach-Object { "'$_'" }
            $start = [Diagnostics.ProcessStartInfo] @{ FileName = 'env'; WorkingDirectory = $TestDrive; RedirectStandardInput = $true; RedirectStandardOutput = $true }
            '--default-signal=INT', 'TERM=dumb', 'SHELL=/bin/sh', 'script', '--quiet', '--command', "exec $command", '/dev/null' |
                ForEach-Object { $start.ArgumentList.Add($_) }
            $script:terminal, $script:screen = [Diagnostics.Process]::Start($start), ''
        }

        # Reads until the text shows or the terminal closes, and gives all that has shown.
        function Wait-Screen([string] $Text) {
            $buffer = [char[]]::new(256)
            while (-not $script:screen.Contains($Text)) {
                $read = $terminal.StandardOutput.ReadAsync($buffer, 0, $buffer.Length)
                if (-not $read.Wait(60000)) { throw "'$Text' did not show after: $script:screen" }
                if ($read.Result -eq 0) { break }
                $script:screen += [string]::new($buffer, 0, $read.Result).Replace("`r", '')
            }
            $script:screen
        }

        function Send-Keys([string] $After, [string] $Keys) {
            Wait-Screen $After | Should -BeLike "*$After*"
            $terminal.StandardInput.Write($Keys)
            $terminal.StandardInput.Flush()
        }
    }
    BeforeEach { Reset-Typeset }
    AfterEach { $terminal.Kill($true); $terminal.Dispose() }

    It 'a program has the terminal, unless its output is captured' {
        Start-Terminal {
            'where_to() { sh -c "test -t 0 && test -t 1 && echo ${1}:terminal || echo ${1}:pipe" }' | source
            function Invoke-Helper { where_to helper }
            where_to plain
            Invoke-Helper
            Invoke-TypesetScript 'where_to script; where_to stage | cat'
            ($kept = where_to assigned)
            Invoke-Helper | Write-Output
        }
        -split (Wait-Screen finished) -like '*:*' |
            Should -Be plain:terminal, helper:terminal, script:terminal, stage:pipe, assigned:pipe, helper:pipe
    }

    It 'a prompt shows at once, and read asks, with or without echo' {
        Start-Terminal { Invoke-TypesetScript 'printf "Name? "; read name; read -s "word?Password: "; print "<$name $#word>"' }
        Send-Keys 'Name? ' "Ada`n"
        Send-Keys 'Password: ' "secret`n"
        Wait-Screen finished | Should -BeLike "*Name? Ada`nPassword: <Ada 6>*"
    }

    # Asking for a key leaves the terminal as PowerShell's prompt does, where Enter is a carriage return.
    It 'Enter ends the read in <_>' -ForEach 'print ask; read x </dev/tty', 'sh -c :; Get-Branch; print ask; read x', 'print ask; x=$(head -n1 </dev/tty)' {
        Start-Terminal "`$null = [Console]::KeyAvailable; function Get-Branch { sh -c : }; Invoke-TypesetScript '$_; print got `${(q)x}.'"
        Wait-Screen ask | Out-Null
        Start-Sleep -Milliseconds 500
        Send-Keys ask "abc`r"
        Wait-Screen finished | Should -BeLike '*got abc.*'
    }

    It 'read -t gives up on /dev/tty where poll cannot watch it, as on macOS' {
        Start-Terminal { Invoke-TypesetScript 'read -t 1 x </dev/tty; print status $?' } (Get-MacEnvironment tty)
        Wait-Screen finished | Should -BeLike '*status 1*'
    }

    It 'Ctrl+C runs the INT trap and then the EXIT trap' {
        Start-Terminal { Invoke-TypesetScript 'trap "printf int-" INT; trap "print exit" EXIT; print working; while :; do :; done' }
        Send-Keys working "`u{3}"
        Wait-Screen finished | Should -BeLike '*int-exit*'
    }

    It 'Ctrl+C lets the program clean up, and ends the script' {
        Start-Terminal { Invoke-TypesetScript 'sh -c ''trap "sleep 0.3; echo cleaned; exit" INT; echo working; sleep 50''; print went on' }
        Send-Keys working "`u{3}"
        $shown = Wait-Screen finished
        $shown | Should -BeLike '*cleaned*'
        $shown | Should -Not -Match 'went on|finished'
    }
}
