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

function Build-Portable {
    Invoke-Dotnet build "$Root/src/Typeset" --configuration Release --verbosity quiet --nologo
}

# Native code for this machine saves most of the time that the first command would spend in the JIT compiler.
function Build-Native {
    $folder = Join-Path $Output 'native'
    $log = dotnet publish "$Root/.build/Precompile" --output $folder --verbosity quiet "-property:PowerShellHome=$PSHOME"
    if (-not $LASTEXITCODE) { return $folder }
    Write-Warning "The module could not be precompiled, so it will start more slowly. $($log | Select-Object -First 1)"
    $Portable
}

function Build-Module {
    Build-Portable | Out-Host
    Copy-Binary (Build-Native) "$Root/module"
}

function Copy-Binary([string] $From, [string] $ModuleFolder) {
    $bin = New-Item -ItemType Directory "$ModuleFolder/bin" -Force
    foreach ($name in $Assemblies) {
        # A new file, because a running PowerShell may have the old one mapped.
        [IO.File]::Delete("$bin/$name")
        Copy-Item -LiteralPath "$From/$name" $bin
    }

    $HelpBesideAssembly | ForEach-Object { Copy-Item -LiteralPath "$Root/module/en-US/$_" $bin }
}

# Copies what runs, and nothing else, into an empty folder.
function Copy-Module([string] $Binaries, [string] $Destination) {
    if (Test-Path -LiteralPath $Destination) { Remove-Item -LiteralPath $Destination -Recurse -Force }
    $module = New-Item -ItemType Directory "$Destination/module"
    Copy-Item -LiteralPath $Manifest $Destination
    Get-ChildItem -LiteralPath "$Root/module" | Where-Object Name -NE 'bin' | Copy-Item -Destination $module -Recurse
    $HelpBesideAssembly | ForEach-Object { Remove-Item -LiteralPath "$module/en-US/$_" }
    Copy-Binary $Binaries $module
}

function Get-ModuleVersion {
    (Import-PowerShellDataFile -LiteralPath $Manifest).ModuleVersion
}
