<#
.SYNOPSIS
Times Typeset and its peers in turn, and prints the ratio of their best times beside its target.

.PARAMETER Package
A .nupkg of the module, for the row that starts PowerShell with that installed.
#>
param([string] $Filter = '*', [int] $Rounds = 7, [string] $Package)
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/../Get-PowerShellCommand.ps1"
$manifest = Convert-Path "$PSScriptRoot/../../Typeset.psd1"
Import-Module $manifest
$everyday = Join-Path $PSScriptRoot 'Workloads/Everyday'

# Against the fastest shell.
$everydayTargets = [ordered] @{
    'stream.sh' = 1.1; 'tests.sh' = 1.0; 'log.sh' = 1.0; 'programs.sh' = 1.1
    'matches.sh' = 1.0; 'lines.sh' = 0.5; 'strings.sh' = 0.5; 'calls.sh' = 0.5
}

# A side is a script block that does the work once; a row compares ours with each peer. Count divides a loop's time.
function New-Row([string] $Work, [scriptblock] $Ours, [hashtable[]] $Peers, [int] $Count = 1, [object] $Argument) {
    @{ Work = $Work; Ours = $Ours; Peers = $Peers; Count = $Count; Argument = $Argument }
}

function New-Loop([string] $Statement, [int] $Count) {
    [scriptblock]::Create("foreach (`$i in 1..$Count) { $Statement }")
}

function New-LoopRow([string] $Ours, [string] $Peer, [double] $Target, [string] $Work, [string] $PeerName) {
    $count = 20000
    New-Row $Work (New-Loop $Ours $count) @{ Name = $PeerName; Run = New-Loop $Peer $count; Target = $Target } $count
}

function Get-WorkloadRow([IO.FileInfo] $File) {
    $peers = @(
        @{ Name = 'zsh'; Run = { zsh -f $args[0] }; Target = 0.5 }
        if ($File.Extension -eq '.sh') { @{ Name = 'ksh93'; Run = { ksh93 $args[0] }; Target = 1.0 } }
    )
    New-ScriptRow $File $peers
}

function Get-EverydayRow([IO.FileInfo] $File) {
    $target = $everydayTargets[$File.Name]
    (New-ScriptRow $File @(
        @{ Name = 'zsh'; Run = { zsh -f $args[0] }; Target = $target }
        @{ Name = 'bash'; Run = { bash $args[0] }; Target = $target }
        @{ Name = 'ksh93'; Run = { ksh93 $args[0] }; Target = $target }
    )) + @{ ShowsOnlyFastest = $true }
}

function New-ScriptRow([IO.FileInfo] $File, [hashtable[]] $Peers) {
    $present, $missing = $Peers.Where({ Get-Command $_.Name -CommandType Application -ErrorAction Ignore }, 'Split')
    $missing.ForEach({ Write-Warning "$($_.Name) is not installed, so $($File.Name) is not compared with it." })
    New-Row $File.Name { Invoke-TypesetScript -Path $args[0] -Dialect Zsh -Isolated } $present -Argument $File.FullName
}

function Use-Local { local -x FOO=1 }

function Use-TryFinally {
    $saved = $env:FOO
    try { $env:FOO = 1 } finally { $env:FOO = $saved }
}

function Start-PowerShell([string] $Command) {
    $program, $arguments = Get-PowerShellCommand
    & $program @arguments -Command $Command
}

# PowerShell compiles ahead what its last start needed, so each side gets a cache of its own.
function New-Start([string] $Command) {
    $cache = Join-Path $scratch (New-Guid)
    [scriptblock]::Create("local -x 'XDG_CACHE_HOME=$cache'; Start-PowerShell '$($Command.Replace("'", "''"))'")
}

function Get-ImportCommand([string] $Module) {
    "Import-Module '$($Module.Replace("'", "''"))'"
}

function Get-ProfileRow([string] $Work, [string] $Module) {
    $load = "$(Get-ImportCommand $Module); Invoke-TypesetScript -Path '$($everyday.Replace("'", "''"))/profile.zsh'"
    New-Row $Work (New-Start $load) @(
        @{ Name = 'empty module'; Run = New-Start (Get-ImportCommand "$scratch/Empty.psd1"); Target = 1.1 }
        @{ Name = '$x = 1'; Run = New-Start '$x = 1' }
    )
}

function Install-TypesetPackage {
    $repository = New-Item -ItemType Directory "$scratch/repository"
    Copy-Item -LiteralPath $Package $repository

    # PSResourceGet finds its repositories by the one variable, and the module folder by the other.
    $data = "$scratch/.local/share"
    local -x "XDG_DATA_HOME=$data" "HOME=$scratch"
    Start-PowerShell "Register-PSResourceRepository Local '$repository' -Trusted; Install-PSResource Typeset -Repository Local -Quiet"
    Convert-Path "$data/powershell/Modules/Typeset/*/Typeset.psd1"
}

function Measure-Row([hashtable] $Row) {
    $sides = @($Row.Ours) + @($Row.Peers.ForEach({ $_.Run }))
    $best = @([double]::MaxValue) * $sides.Count
    $printed = $sides.ForEach({ "$(. $_ $Row.Argument)" })
    if ($Row.Argument -and $printed[0] -cne $printed[[Math]::Min(1, $sides.Count - 1)]) { throw "$($Row.Work) printed: $($printed -join ' | ')" }

    # Taking turns spreads any other load over all sides, and the minimum is the time that it disturbed least.
    foreach ($round in 1..$Rounds) {
        foreach ($side in 0..($sides.Count - 1)) {
            $clock = [Diagnostics.Stopwatch]::StartNew()
            $null = & $sides[$side] $Row.Argument
            $best[$side] = [Math]::Min($best[$side], $clock.Elapsed.TotalMilliseconds / $Row.Count)
        }
    }

    $shown = @(1..$sides.Count | Where-Object { $_ -lt $sides.Count })
    foreach ($side in $Row['ShowsOnlyFastest'] ? ($shown | Sort-Object { $best[$_] } -Top 1) : $shown) {
        $peer = $Row.Peers[$side - 1]
        $ratio = $best[0] / $best[$side]
        Format-Line $Row.Work (Format-Time $best[0]) $peer.Name (Format-Time $best[$side]) $ratio $peer.Target ($peer.Target -and $ratio -gt $peer.Target ? 'missed' : '')
    }
}

function Format-Time([double] $Milliseconds) {
    $Milliseconds -lt 1 ? '{0:f1} us' -f ($Milliseconds * 1000) : '{0:f1} ms' -f $Milliseconds
}

function Format-Line {
    ('{0,-20} {1,9}  {2,-13} {3,9} {4,6:f2} {5,6:f2} {6}' -f $args).TrimEnd()
}

function Get-Row {
    Get-ChildItem -LiteralPath "$PSScriptRoot/Workloads" -File | ForEach-Object { Get-WorkloadRow $_ }
    $everydayTargets.Keys | ForEach-Object { Get-EverydayRow "$everyday/$_" }
    New-LoopRow 'Set-TypesetVariable y $i' 'Set-Variable y $i' 1.0 'Set-TypesetVariable' 'Set-Variable'
    New-LoopRow '$null = Get-TypesetVariable x -ValueOnly' '$null = Get-Variable x -ValueOnly' 1.0 'Get-TypesetVariable' 'Get-Variable'
    New-LoopRow '$Typeset:x = $i' '$env:e = $i' 1.0 'write $Typeset:x' '$env:x'
    New-LoopRow '$null = $Typeset:x' '$null = $env:e' 2.0 'read $Typeset:x' '$env:x'
    New-LoopRow 'Use-Local' 'Use-TryFinally' 1.5 'local -x FOO=1' 'try/finally'
    $startUp = New-Start "$(Get-ImportCommand $manifest); typeset -U path"
    New-Row 'start-up' $startUp @{ Name = 'Set-Variable'; Run = New-Start 'Set-Variable x 1'; Target = 1.35 }
    Get-ProfileRow 'start-up, profile' $manifest

    # On Windows no variable moves the module folder.
    if ($Package -and -not $IsWindows) { Get-ProfileRow 'start-up, package' (Install-TypesetPackage) }
}

# The peer has a name of its own, or the store would take it for an exported x.
$Typeset:x = $env:e = $x = 'value'
$scratch = New-Item -ItemType Directory (Join-Path ([IO.Path]::GetTempPath()) (New-Guid))
Push-Location -LiteralPath $scratch
try {
    Set-Content Empty.psm1 ''
    Set-Content Empty.psd1 "@{ ModuleVersion = '1.0'; RootModule = 'Empty.psm1' }"
    "PowerShell $($PSVersionTable.PSVersion), $([Runtime.InteropServices.RuntimeInformation]::OSDescription), $([Environment]::ProcessorCount) cores; best of $Rounds"
    Format-Line Work Typeset Peer Time Ratio Target ''
    @(Get-Row) | Where-Object Work -Like $Filter | ForEach-Object { Measure-Row $_ }
} finally {
    Pop-Location
    Remove-Item -LiteralPath $scratch -Recurse -Force
}
