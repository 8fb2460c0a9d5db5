Build-Module
$program, $arguments = Get-PowerShellCommand
& $program @arguments -NoExit -Command "Import-Module '$($Manifest.Replace("'", "''"))'"
