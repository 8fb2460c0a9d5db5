$results = Join-Path $Output 'tests'

# A suite that ended badly without a failed test, as after a crash, still counts as one failure.
function New-Tally([int] $Passed, [int] $Failed, [int] $Status) {
    [pscustomobject] @{ Passed = $Passed; Failed = [Math]::Max($Failed, [int] ($Status -ne 0)) }
}

function Test-Core {
    # The limits must hold with the heap capped at 2 GB.
    dotnet test "$Root/tests/Typeset.Core.Tests" --configuration Release --nologo --environment DOTNET_GCHeapHardLimit=0x80000000 `
        --results-directory $results --logger 'trx;LogFileName=core.trx' | Out-Host
    if (-not (Test-Path -LiteralPath "$results/core.trx")) { return New-Tally 0 1 }
    $counters = ([xml] (Get-Content -LiteralPath "$results/core.trx" -Raw)).TestRun.ResultSummary.Counters
    New-Tally $counters.passed $counters.failed $LASTEXITCODE
}

function Read-Tally([string] $File, [int] $Status) {
    if (-not (Test-Path -LiteralPath $File)) { return New-Tally 0 1 }
    $counts = Get-Content -LiteralPath $File | ConvertFrom-Json
    New-Tally $counts.Passed $counts.Failed $Status
}

function Build-TestProgram([string] $Folder) {
    Invoke-Dotnet publish "$Root/tests/Programs" --output $Folder --verbosity quiet --nologo | Out-Host
}

# The tests get a home of their own. The build tools that some of them start keep theirs, for its packages.
function Test-Module([string[]] $PowerShell, [string] $Pester) {
    $file = Join-Path $results "$(New-Guid).json"
    $program, $arguments = $PowerShell
    $scratch = (New-Item -ItemType Directory "$file.home").FullName
    $variables = @{
        DOTNET_CLI_HOME = $env:DOTNET_CLI_HOME ?? $HOME; NUGET_PACKAGES = $env:NUGET_PACKAGES ?? "$HOME/.nuget/packages"
        HOME = $scratch; XDG_CACHE_HOME = "$scratch/.cache"; XDG_CONFIG_HOME = "$scratch/.config"; XDG_DATA_HOME = "$scratch/.local/share"
    }
    $before = @{}
    $variables.Keys | ForEach-Object { $before[$_] = [Environment]::GetEnvironmentVariable($_); Set-Item Env:$_ $variables[$_] }
    try {
        & $program @arguments -NonInteractive -File "$Root/tests/Pester/Invoke-Suite.ps1" -Pester $Pester -Filter "$Filter" -ResultPath $file | Out-Host
    } finally {
        $variables.Keys | ForEach-Object { Set-Item Env:$_ $before[$_] }
    }

    Read-Tally $file $LASTEXITCODE
}

# For a program whose last line is its tally.
function Test-Program([scriptblock] $Run) {
    & $Run | Tee-Object -Variable printed | Out-Host
    "$printed" -match '(\d+) passed, (\d+) failed$' ? (New-Tally $Matches[1] $Matches[2] $LASTEXITCODE) : (New-Tally 0 1)
}

# The package, the tests and the manual are laid out on Wine's C: as they are in a clone.
function Test-PackageUnderWine([string] $Pester) {
    . "$Root/.build/Wine.ps1"
    Initialize-Wine
    & "$Root/.build/Tasks/Package.ps1" | Out-Host
    $copy = Join-Path $WineDrive 'typeset'
    if (Test-Path -LiteralPath $copy) { Remove-Item -LiteralPath $copy -Recurse -Force }
    Copy-Item -LiteralPath "$Output/package/Typeset" $copy -Recurse
    Copy-Item -LiteralPath "$Root/README.md", "$Root/docs" $copy -Recurse
    Copy-Item -LiteralPath "$Root/tests/Pester", "$Root/tests/Get-PowerShellCommand.ps1" (New-Item -ItemType Directory "$copy/tests") -Recurse
    Copy-Item -LiteralPath (Split-Path $Pester) "$copy/pester" -Recurse
    Build-TestProgram "$copy/.output/programs"
    $status = Invoke-WindowsPowerShell -Seconds 1200 @(
        '-File', 'C:\typeset\tests\Pester\Invoke-Suite.ps1', '-Pester', 'C:\typeset\pester\Pester.psd1'
        '-Filter', $Filter, '-ResultPath', 'C:\typeset\result.json'
    )
    Read-Tally "$copy/result.json" $status
}

function Get-Pester {
    $folder = Invoke-Dotnet msbuild "$Root/.build/Tools" -restore '-verbosity:quiet' '-getProperty:PesterFolder' '-target:Locate'
    Join-Path $folder 'Pester.psd1'
}

function Get-OlderPowerShell {
    $folder = Join-Path $Root '.tools/powershell-7.4'
    Invoke-Dotnet publish "$Root/.build/Host74" --output $folder --verbosity quiet --nologo | Out-Host
    (Join-Path $folder 'pwsh'), '-NoProfile', '-NoLogo'
}

function Test-OldEngine {
    $folder = Join-Path $Root '.tools/powershell-7.2'
    Invoke-Dotnet publish "$Root/.build/Host72" --output $folder --verbosity quiet --nologo | Out-Host
    Test-Program { & "$folder/engine" "$Root/tests/Test-OldEngine.ps1" $Manifest }
}

function Test-OnMono {
    Install-Program mcs mono-devel
    Invoke-Dotnet build "$Root/tests/Mono" --configuration Release --output "$Output/mono" --verbosity quiet --nologo | Out-Host
    Test-Program { $null | timeout 600 mono "$Output/mono/Typeset.Core.Tests.exe" }
}

function Test-OnArm64 {
    $folder = Join-Path $Root '.tools/arm64'
    if (-not (Test-Path -LiteralPath "$folder/pwsh")) { bash "$Root/.build/arm64.sh" $folder "$PSHOME/pwsh.dll" | Out-Host }
    Copy-Module "$Output/arm64"
    Build-Bin "$Output/arm64/module/bin" linux-arm64
    Test-Program { timeout 600 "$folder/pwsh" -NoProfile -File "$Root/tests/Test-Smoke.ps1" "$Output/arm64/Typeset.psd1" }
}

$modes = 'AllHosts', 'Windows', 'WindowsPowerShell', 'OtherSystems' | Where-Object { (Get-Variable $_).Value }
if (@($modes).Count -gt 1) { throw "Give only one of -$($modes -join ' and -')." }
if (Test-Path -LiteralPath $results) { Remove-Item -LiteralPath $results -Recurse -Force }
$null = New-Item -ItemType Directory $results
$pester = Get-Pester
$tallies = if ($Windows) {
    Test-PackageUnderWine $pester
} elseif ($OtherSystems) {
    Assert-LinuxOnX64 -Switch '-OtherSystems'
    Test-OnMono
    Test-OnArm64
} elseif ($WindowsPowerShell) {
    if (-not $IsWindows) { throw '-WindowsPowerShell needs Windows.' }
    Build-Module
    Build-TestProgram "$Output/programs"
    Test-Module 'powershell.exe', '-NoProfile', '-ExecutionPolicy', 'Bypass' $pester
} else {
    Build-Module
    if ($IsWindows) { Build-TestProgram "$Output/programs" }
    if ($Filter -eq '*') { Test-Core }
    Test-Module (Get-PowerShellCommand) $pester
    if ($AllHosts) {
        Test-Module (Get-OlderPowerShell) $pester
        Test-OldEngine
    }
}
$passed, $failed = ($tallies | Measure-Object Passed, Failed -Sum).Sum
"$passed passed, $failed failed"
exit [int] ($failed -gt 0)
