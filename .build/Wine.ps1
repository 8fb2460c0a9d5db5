# Runs PowerShell's Windows build under Wine, in a prefix of the project's own.
$WinePrefix = Join-Path $Root '.tools/wine'
$WineDrive = Join-Path $WinePrefix 'drive_c'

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
    Assert-LinuxOnX64 -Switch '-Windows'
    Install-Program wine wine, wine64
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
