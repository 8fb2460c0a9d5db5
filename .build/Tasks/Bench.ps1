Build-Module
$package = ''
if ('start-up, package' -like $Filter) {
    & "$PSScriptRoot/Package.ps1"
    $package = Join-Path $Output "Typeset.$(Get-ModuleVersion).nupkg"
}

$program, $arguments = Get-PowerShellCommand
& $program @arguments -File "$Root/tests/Benchmarks/Measure-Typeset.ps1" -Filter "$Filter" -Package $package
exit $LASTEXITCODE
