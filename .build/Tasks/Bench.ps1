Build-Module
$program, $arguments = Get-PowerShellCommand
& $program @arguments -File "$Root/tests/Benchmarks/Measure-Typeset.ps1" -Filter "$Filter"
exit $LASTEXITCODE
