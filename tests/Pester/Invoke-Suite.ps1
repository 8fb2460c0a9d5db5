# Runs the Pester files against the built module. `build.ps1 Test` starts it in a fresh PowerShell.
param([Parameter(Mandatory)] [string] $Pester, [string] $Filter = '*', [string] $ResultPath)

# Inherited from another PowerShell, the module path would lead to that version's built-in modules.
$env:PSModulePath = Join-Path $PSHOME 'Modules'
Import-Module $Pester
"Testing the module on PowerShell $($PSVersionTable.PSVersion)"
$configuration = New-PesterConfiguration
$files = Get-ChildItem -LiteralPath $PSScriptRoot | Where-Object Name -Like "$Filter.Tests.ps1"
if ($PSEdition -eq 'Desktop') {
    $configuration.Filter.ExcludeTag = 'PowerShell7'
    $global:IsWindows = $true
    $files = $files | Where-Object { -not (Select-String -LiteralPath $_.FullName -Pattern '^#Requires -Version 7' -Quiet) }
}

if (-not $files) { throw "No test file matches $Filter." }
$configuration.Run.Path = $files.FullName
$configuration.Run.PassThru = $true
$result = Invoke-Pester -Configuration $configuration
$failed = $result.FailedCount + $result.FailedBlocksCount + $result.FailedContainersCount
if ($ResultPath) { @{ Passed = $result.PassedCount; Failed = $failed } | ConvertTo-Json | Set-Content -LiteralPath $ResultPath }
exit [int] ($failed -gt 0)
