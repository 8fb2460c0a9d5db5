# A package may be installed on any system, so it holds the portable assemblies.
Build-Portable
$stage = Join-Path $Output 'package/Typeset'
Copy-Module $Portable $stage
$package = Join-Path $Output "Typeset.$(Get-ModuleVersion).nupkg"
[IO.File]::Delete($package)
Compress-PSResource -Path $stage -DestinationPath $Output
"Made $package"
