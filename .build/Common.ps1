# What the tasks share.
$Root = Split-Path $PSScriptRoot
$Output = Join-Path $Root '.output'
$Solution = Join-Path $Root 'src/Typeset.slnx'
$Manifest = Join-Path $Root 'Typeset.psd1'
$Portable = Join-Path $Root 'src/Typeset/bin/Release/netstandard2.0'
$Assemblies = 'Typeset.dll', 'Typeset.Core.dll'

# PowerShell does not look for these in module/en-US.
$HelpBesideAssembly = 'Typeset.dll-Help.xml', 'about_Typeset.help.txt'
. "$Root/tests/Get-PowerShellCommand.ps1"

function Invoke-Dotnet {
    dotnet @args
    if ($LASTEXITCODE) { throw "dotnet $($args[0]) failed with status $LASTEXITCODE." }
}

# Installs what a test needs where it can: on Debian, as root.
function Install-Program([string] $Name, [string[]] $Packages) {
    if (Get-Command $Name -CommandType Application -ErrorAction Ignore) { return }
    if (-not (Get-Command apt-get -ErrorAction Ignore) -or (id -u) -ne '0') { throw "Install $Name, which Debian has in $Packages." }
    "Installing $Name" | Out-Host
    timeout 300 apt-get update -qq | Out-Host
    $log = timeout 900 env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends @Packages 2>&1
    if ($LASTEXITCODE) { throw "$Name could not be installed: $($log | Select-Object -Last 5)" }
}

function Assert-LinuxOnX64([string] $Switch) {
    if ((Get-Runtime) -ne 'linux-x64') { throw "$Switch needs Linux on x86-64." }
}

function Build-Portable {
    Invoke-Dotnet build "$Root/src/Typeset" --configuration Release --verbosity quiet --nologo
}

function Get-Runtime {
    $system = $IsWindows ? 'win' : $IsMacOS ? 'osx' : 'linux'
    "$system-$([Runtime.InteropServices.RuntimeInformation]::ProcessArchitecture)".ToLowerInvariant()
}

# Native code saves most of the time that the first command would spend in the JIT compiler. The loader finds it by
# the folder's name. Gives the compiler's complaint, if it has one.
function Add-NativeCode([string] $Bin, [string] $Runtime) {
    $folder = Join-Path $Output "native/$Runtime"
    $log = dotnet publish "$Root/.build/Precompile" --runtime $Runtime --output $folder --verbosity quiet "-property:PowerShellHome=$PSHOME"
    if ($LASTEXITCODE) { return "The module could not be precompiled for $Runtime. $($log | Select-Object -First 1)" }
    Copy-Binary $folder "$Bin/net10-$Runtime" $Assemblies
}

function Build-Bin([string] $Bin, [string[]] $Runtimes) {
    Build-Portable | Out-Host

    # New files, because a running PowerShell may have the old ones mapped.
    if (Test-Path -LiteralPath $Bin) { Remove-Item -LiteralPath $Bin -Recurse -Force }
    Copy-Binary $Portable $Bin ($Assemblies + 'Typeset.Loader.dll')
    $Runtimes | ForEach-Object { Add-NativeCode $Bin $_ } | ForEach-Object { Write-Warning "$_ It will start more slowly there." }
}

function Build-Module {
    Build-Bin "$Root/module/bin" (Get-Runtime)
}

function Copy-Binary([string] $From, [string] $To, [string[]] $Names) {
    $null = New-Item -ItemType Directory $To -Force
    $Names | ForEach-Object { Copy-Item -LiteralPath "$From/$_" $To }
    $HelpBesideAssembly | ForEach-Object { Copy-Item -LiteralPath "$Root/module/en-US/$_" $To }
}

# Copies what runs, but for the assemblies, into an empty folder.
function Copy-Module([string] $Destination) {
    if (Test-Path -LiteralPath $Destination) { Remove-Item -LiteralPath $Destination -Recurse -Force }
    $module = New-Item -ItemType Directory "$Destination/module"
    Copy-Item -LiteralPath $Manifest $Destination
    Get-ChildItem -LiteralPath "$Root/module" | Where-Object Name -NE 'bin' | Copy-Item -Destination $module -Recurse
    $HelpBesideAssembly | ForEach-Object { Remove-Item -LiteralPath "$module/en-US/$_" }
}

function Get-ModuleVersion {
    (Import-PowerShellDataFile -LiteralPath $Manifest).ModuleVersion
}
