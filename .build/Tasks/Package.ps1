$stage = Join-Path $Output 'package/Typeset'
Copy-Module $stage
Build-Bin "$stage/module/bin" 'linux-x64', 'linux-arm64', 'win-x64', 'win-arm64', 'osx-x64', 'osx-arm64'
$package = Join-Path $Output "Typeset.$(Get-ModuleVersion).nupkg"
[IO.File]::Delete($package)
Compress-PSResource -Path $stage -DestinationPath $Output
"Made $package"
