BeforeAll {
    . "$PSScriptRoot/Support.ps1"

    # Runs code in a new PowerShell that sh starts after a preparation, and gives its lines. A hang gives status 137.
    function Invoke-Prepared([string] $Preparation, [string] $Code) {
        Set-Content inner.ps1 "Import-Module '$Manifest'", $Code
        sh -c "$Preparation `"`$@`" 2>&1 || echo status `$?" sh (Get-PowerShellCommand) -NonInteractive -File inner.ps1
    }
}
AfterAll { Complete-TestFile }

Describe 'With the traits of macOS' -Skip:(-not $IsLinux) {
    BeforeAll {
        function Invoke-AsMac([string] $Code) {
            Invoke-Prepared "timeout --foreground -s KILL 40 env $(Get-MacEnvironment 'poll,fifo,nopidfd,noproc,spawn')" $Code
        }
    }
    BeforeEach {
        Reset-Typeset
        Remove-Item pipe -ErrorAction Ignore
        mkfifo pipe
    }

    It '<Script> gives <Printed>' -ForEach @(
        @{ Script = 'nosuch | cat; print end'; Printed = 'end' }
        @{ Script = 'sh -c "echo A > pipe" & while read line; do print $line; done < pipe; print end'; Printed = 'A end' }
        @{ Script = 'sh -c "sleep 1 < pipe" & (while :; do print x; done > pipe); print $?'; Printed = '141' }
        @{ Script = 'fd=700; sh -c "echo ran" {fd}>&-'; Printed = 'ran' }
    ) {
        "$(Invoke-AsMac "Invoke-TypesetScript '$Script' 2>`$null")" | Should -BeExactly $Printed
    }

    # Each turn of a busy wait allocates, which tells it apart even on a loaded machine.
    It 'waiting for a program takes no processor' {
        [long] (Invoke-AsMac {
            Invoke-TypesetScript 'sleep 0.1; sleep 0.1'
            $before = [GC]::GetAllocatedBytesForCurrentThread()
            Invoke-TypesetScript 'sleep 0.1; sleep 1'
            [GC]::GetAllocatedBytesForCurrentThread() - $before
        }) | Should -BeLessThan 1MB
    }

    It 'reading the umask changes it for no other thread' {
        Invoke-AsMac {
            Invoke-TypesetScript 'umask 027'
            Invoke-TypesetScript 'repeat 4 { { repeat 5000 umask } & }; wait' -AsResult | ForEach-Object { -split $_.Output } | Sort-Object -Unique
            sh -c umask
        } | Should -Be '027', '0027'
    }

    It 'a stop reaches the descendants of a program' {
        Set-Content parent.sh 'sh -c ''trap ": > ended; exit" TERM; echo ready; for i in 1 2 3 4 5 6 7 8; do sleep 1; done'' >pipe 2>/dev/null &', 'cat pipe; wait'
        Invoke-AsMac { Invoke-TypesetScript 'sh parent.sh' | Select-Object -First 1; Start-Sleep 2; Test-Path ended } | Should -Be ready, True
    }
}

Describe 'What PowerShell''s own process was given' -Skip:$IsWindows {
    BeforeEach { Reset-Typeset }

    It 'a descriptor is closed for a program only while a script has closed it' {
        Invoke-Prepared 'exec 7>seven;' {
            Invoke-TypesetScript @'
show() { sh -c '{ true >&7; } 2>/dev/null && echo open || echo closed' }
show 7>&-; show; show 9>/dev/null; show 7>other; show; (exec 7>&-; show | cat); show; fd=7; exec {fd}>&-; show
'@
        } | Should -Be closed, open, open, open, open, closed, open, closed
    }

    It 'an export past the limit on file size names it, and leaves the old file' {
        Set-Content big.zsh old
        Invoke-Prepared 'ulimit -f 2000; DOTNET_EnableWriteXorExecute=0' {
            $Typeset:big = 'x' * 3MB
            "$(Export-TypesetVariable big -Path big.zsh 2>&1)"
        } | Should -BeLike 'file too large: *big.zsh'
        Get-Content big.zsh | Should -Be old
    }
}

Describe 'A runspace that closes' {
    BeforeEach {
        Reset-Typeset
        Remove-Item beat, late -ErrorAction Ignore
    }

    It 'ends its jobs of shell code: <_>' -ForEach '&', '&|' {
        Invoke-InRunspace ([scriptblock]::Create("Set-Location '$TestDrive'; Invoke-TypesetScript '{ while (( SECONDS < 20 )) : > beat } $_'"))
        Start-Sleep 1
        Remove-Item beat
        Start-Sleep -Milliseconds 500
        Test-Path beat | Should -BeFalse
    }

    It 'leaves the programs that they have started' {
        Skip-OnWindows 'it needs sh'
        Invoke-InRunspace ([scriptblock]::Create("Set-Location '$TestDrive'; Invoke-TypesetScript '{ sh -c `"sleep 1; : > late`"; : > beat } &'"))
        Start-Sleep 3
        Test-Path late, beat | Should -Be $true, $false
    }
}

Describe 'Calls between shell code and PowerShell' {
    BeforeEach { Reset-Typeset }

    It 'meet one limit, once, in <_>' -ForEach @(
        '"f() { g; g; }" | source; function g { f; f }; f'
        '"f() { g | read; }" | source; function g { f }; f'
        '''f() { if (( $1 < 400 )) { f $(($1 + 1)) } else { g; g } }'' | source; function g { f 1 }; f 1'
        'function nvm { Invoke-TypesetScript ''nvm "$@"'' -ArgumentList $args }; nvm use'
        'function again { Invoke-TypesetScript "print x" | ForEach-Object { again } }; again'
    ) {
        $code = "Import-Module '$Manifest'; `$null = . { $_ } 2>&1; `$Error.FullyQualifiedErrorId -replace ',.*'; Invoke-TypesetScript 'Write-Output fine'"
        Set-Content endless.ps1 $code
        Invoke-NewPowerShell '-File', endless.ps1 | Should -BeExactly "LimitExceeded`nfine`n"
    }

    It 'may nest as deep as that limit' {
        'descend() { if (( $1 < 200 )) { Step-Down $(($1 + 1)) } else { print $1 } }' | source
        function Step-Down([string] $Depth) { descend $Depth }
        descend 1 | Should -Be 200
    }
}
