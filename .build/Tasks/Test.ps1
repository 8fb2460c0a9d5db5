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

function Test-Module([string[]] $PowerShell, [string] $Pester) {
    $file = Join-Path $results "$(New-Guid).json"
    $program, $arguments = $PowerShell
    & $program @arguments -NonInteractive -File "$Root/tests/Pester/Invoke-Suite.ps1" -Pester $Pester -Filter "$Filter" -ResultPath $file | Out-Host
    if (-not (Test-Path -LiteralPath $file)) { return New-Tally 0 1 }
    $counts = Get-Content -LiteralPath $file | ConvertFrom-Json
    New-Tally $counts.Passed $counts.Failed $LASTEXITCODE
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

Build-Module
if (Test-Path -LiteralPath $results) { Remove-Item -LiteralPath $results -Recurse }
$null = New-Item -ItemType Directory $results
$pester = Get-Pester
$tallies = @(
    if ($Filter -eq '*') { Test-Core }
    Test-Module (Get-PowerShellCommand) $pester
    if ($AllHosts) { Test-Module (Get-OlderPowerShell) $pester }
)
$passed, $failed = ($tallies | Measure-Object Passed, Failed -Sum).Sum
"$passed passed, $failed failed"
exit [int] ($failed -gt 0)
