# Runs PowerShell's Windows build under Wine, in a prefix of the project's own.
$WinePrefix = Join-Path $Root '.tools/wine'
$WineDrive = Join-Path $WinePrefix 'drive_c'

function Install-Wine {
    if (-not $IsLinux -or [Runtime.InteropServices.RuntimeInformation]::OSArchitecture -ne 'X64') { throw '-Windows needs Linux on x86-64.' }
    if (Get-Command wine -CommandType Application -ErrorAction Ignore) { return }
    if (-not (Get-Command apt-get -ErrorAction Ignore) -or (id -u) -ne '0') { throw 'Install Wine 8 or later, for 64-bit programs.' }
    'Installing Wine' | Out-Host
    timeout 300 apt-get update -qq | Out-Host
    $log = timeout 900 env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends wine wine64 2>&1
    if ($LASTEXITCODE) { throw "Wine could not be installed: $($log | Select-Object -Last 5)" }
}

# Gives a command's status, and shows what it printed. Every process of the prefix ends with it, or when the time is up.
function Invoke-InWinePrefix([int] $Seconds, [string[]] $Command) {
    $environment = @(
        "PATH=$env:PATH", "HOME=$WinePrefix/home", "WINEPREFIX=$WinePrefix", 'USER=tester', 'LC_ALL=C.UTF-8', 'WINEDEBUG=-all', 'NO_COLOR=1'
        'DOTNET_ROOT=C:\host\dotnet', 'POWERSHELL_TELEMETRY_OPTOUT=1', 'POWERSHELL_UPDATECHECK=Off'

        # With write-xor-execute on, the runtime dies at random with "Internal CLR error (0x80131506)".
        'DOTNET_EnableWriteXorExecute=0'
    )

    # Wine's own processes would keep a pipe open, so the output goes by way of a file.
    $script = 'cd "$WINEPREFIX/drive_c"; timeout --kill-after=5 "$@" >../last.log 2>&1 </dev/null; status=$?; wineserver -k; timeout 30 wineserver -w; exit $status'

    # Not as a native command, since PowerShell would take a filter among the arguments for a file name pattern.
    $process = [Diagnostics.Process]::Start('env', [string[]] (@('-i') + $environment + @('sh', '-c', $script, 'sh', $Seconds) + $Command))
    $process.WaitForExit()
    $status = $process.ExitCode
    Get-Content -LiteralPath "$WinePrefix/last.log" | Out-Host
    if ($status -in 124, 137) { Write-Warning "Wine was stopped after $Seconds seconds." }
    $status
}

function Initialize-Wine {
    Install-Wine
    $ready = Join-Path $WinePrefix 'ready'
    if (-not (Test-Path -LiteralPath $ready)) {
        $null = New-Item -ItemType Directory $WineDrive, "$WinePrefix/home" -Force

        # Without the overrides, Wine would look for Mono and Gecko.
        $boot = 'WINEDLLOVERRIDES="mscoree=;mshtml=" wineboot --init && wine winecfg -v win10 && wineserver -w'
        if (Invoke-InWinePrefix 300 'sh', '-c', $boot) { throw 'Wine could not make its prefix.' }

        # Z: is the whole of this machine. No test is to reach it, nor a tool that follows the links in this folder.
        [IO.File]::Delete("$WinePrefix/dosdevices/z:")
        $null = New-Item $ready
    }

    Invoke-Dotnet publish "$Root/.build/Wine" --output "$WineDrive/host" --verbosity quiet --nologo | Out-Host
}

function Invoke-WindowsPowerShell([int] $Seconds, [string[]] $Arguments) {
    Invoke-InWinePrefix $Seconds (@('wine', 'C:\host\Launcher.exe', '-NoProfile', '-NonInteractive') + $Arguments)
}
