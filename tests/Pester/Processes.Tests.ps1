BeforeAll { . "$PSScriptRoot/Support.ps1" }
AfterAll { Complete-TestFile }

Describe 'Programs and pipelines' {
    BeforeEach { Reset-Typeset }

    It 'output streams, and the pipeline ends when PowerShell wants no more' {
        Invoke-TypesetScript '{ print first; sleep 600 } | cat' | Select-Object -First 1 | Should -Be first
    }

    It 'the console shows what a job writes after its script, but not what PowerShell declined' {
        $code = 'Invoke-TypesetScript yes | Select-Object -First 1; Invoke-TypesetScript "{ sleep 0.5; print late; : > done } &"'
        Invoke-NewPowerShell '-Command', "Import-Module '$Manifest'; $code; do { Start-Sleep 1 } until (Test-Path done); Start-Sleep 1" |
            Should -Be "y`nlate`n"
    }

    It 'appends from two runspaces all arrive' -Tag PowerShell7 {
        if ($env:WINECONFIGDIR) { Skip-OnWindows 'under Wine a few writes to an append-only handle are lost when two race' }
        1, 2 | ForEach-Object -Parallel {
            Import-Module $using:Manifest
            Invoke-TypesetScript 'repeat 20000 print line >> $1/log' -ArgumentList $using:TestDrive
        }
        (Get-Content log).Count | Should -Be 40000
    }

    It 'a umask outlasts a script, but not a subshell or an isolated script' {
        Skip-OnWindows 'files have no mode bits'
        $before = sh -c umask
        try {
            Invoke-TypesetScript '(umask 077; : > private)'
            Invoke-TypesetScript 'umask 077' -Isolated
            (Get-Item private).UnixFileMode | Should -Be 'UserWrite, UserRead'
            sh -c umask | Should -Be $before
            Invoke-TypesetScript 'umask 027'
            sh -c umask | Should -Be 0027
        } finally {
            Invoke-TypesetScript "umask $before"
        }
    }

    It 'what the next command keeps does not count as the script''s memory' {
        $kept = [Collections.Generic.List[object]]::new()
        Invoke-TypesetScript 'repeat 12 print x; print done' | ForEach-Object { $kept.Add([byte[]]::new(90MB)); $_ } |
            Select-Object -Last 1 | Should -Be done
    }

    It 'a status is right when PowerShell is process 1' {
        $namespace = '--user', '--map-root-user', '--pid', '--fork', '--mount-proc', '--kill-child'
        if (-not $IsLinux -or -not $(unshare @namespace true 2>$null; $LASTEXITCODE -eq 0)) {
            Set-ItResult -Skipped -Because 'no process namespace can be made here'
        }
        Set-Content first.ps1 "Import-Module '$Manifest'; sh -c true; `$PID", 'Invoke-TypesetScript ''repeat 100 { sh -c "exit 3"; (( sum += $? )) }; print $sum'''
        unshare @namespace (Get-PowerShellCommand) -File first.ps1 | Should -Be 1, 300
    }
}

Describe 'Stopping the pipeline' {
    BeforeEach {
        Reset-Typeset
        Remove-Item started, pipe -ErrorAction Ignore
        $shell = New-TypesetRunspace
        function Stop-Midway([string] $Code) {
            $null = $shell.AddScript("Set-Location '$TestDrive'; $Code").BeginInvoke()
            while (-not (Test-Path started) -and $shell.InvocationStateInfo.State -eq 'Running') { Start-Sleep -Milliseconds 20 }
            Start-Sleep -Milliseconds 300
            $shell.InvocationStateInfo.State | Should -Be Running
            $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne(20000) | Should -BeTrue
        }
    }
    AfterEach { if ($shell.InvocationStateInfo.State -ne 'Stopping') { $shell.Dispose() } }

    It 'ends <_>' -ForEach 'read x < pipe', 'print x > pipe', 'cat < pipe', 'source ./pipe', 'sleep 600 & wait', 'while :; do :; done | cat' {
        if ($_ -like '*pipe*') {
            Skip-OnWindows 'there are no FIFOs'
            mkfifo pipe
        }

        Stop-Midway "Invoke-TypesetScript ': > started; $_; : > after'"
        Test-Path after | Should -BeFalse
    }

    It 'ends long arithmetic in <_>' -ForEach 'Set-TypesetVariable n v60 -Integer', '$Typeset:n = "v60"', 'integer n=v60' {
        $doubling = 'integer n; $Typeset:v0 = 1; 1..60 | ForEach-Object { Set-Item Typeset:/v$_ "v$($_ - 1)+v$($_ - 1)" }'
        Stop-Midway "$doubling; Set-Content started ''; $_"
    }

    It 'ends PowerShell code that the script has called' {
        Stop-Midway 'function Wait-Long { Set-Content started ""; Start-Sleep 600 }; Invoke-TypesetScript "Wait-Long | cat; : > after"'
        Test-Path after | Should -BeFalse
    }

    It 'gives a program time to clean up' {
        Skip-OnWindows 'there is no signal with which to ask a program to end'
        Set-Content tidy.sh 'trap "sleep 0.5; rm started; exit" INT TERM', ': > started', 'while :; do sleep 0.05; done'
        Stop-Midway 'Invoke-TypesetScript "sh tidy.sh"'
        Test-Path started | Should -BeFalse
    }
}
