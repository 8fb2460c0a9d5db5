<#
.SYNOPSIS
Builds, tests and ships Typeset. Each task fetches what it needs, so the .NET SDK is enough.

.PARAMETER Task
Build    compiles the module into module/bin.
Test     runs the core's tests, then the module's in a fresh PowerShell.
Lint     checks formatting, the analyzers and the scripts.
Shell    opens a PowerShell with the module loaded.
Bench    times Typeset beside its peers.
Help     turns docs/commands into the help file.
Package  makes .output/Typeset.<version>.nupkg.
Install  copies the module into your module folder.

.PARAMETER Filter
For Test, runs only the Pester files whose names match. For Bench, only the rows that match.

.PARAMETER AllHosts
For Test, runs the module's tests on PowerShell 7.4 as well, and those of scopes on the engine of 7.2.

.PARAMETER Windows
For Test, runs only the module's tests, on the package and in PowerShell's Windows build under Wine. It needs Linux on
x86-64. On Debian, as root, it installs Wine if that is missing.

.PARAMETER WindowsPowerShell
For Test, runs only the module's tests, in Windows PowerShell 5.1.

.PARAMETER OtherSystems
For Test, runs only the core's script cases on Mono, and a short test of the module on arm64 under qemu. It needs Debian on
x86-64. As root, it installs Mono if that is missing.

.EXAMPLE
dotnet tool exec PowerShell@7.6.10 --yes -- -NoProfile ./build.ps1 Test
#>
#Requires -Version 7.4
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Lint', 'Shell', 'Bench', 'Help', 'Package', 'Install')]
    [string] $Task = 'Build',
    [string] $Filter = '*',
    [switch] $AllHosts,
    [switch] $Windows,
    [switch] $WindowsPowerShell,
    [switch] $OtherSystems
)
$ErrorActionPreference = 'Stop'
Set-StrictMode -Version Latest

. "$PSScriptRoot/.build/Common.ps1"
. "$PSScriptRoot/.build/Tasks/$Task.ps1"
