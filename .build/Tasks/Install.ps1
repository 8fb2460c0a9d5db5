$modules = if ($IsWindows) {
    Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules'
} else {
    Join-Path ($env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : "$HOME/.local/share") 'powershell/Modules'
}
$destination = Join-Path $modules 'Typeset' (Get-ModuleVersion)
Build-Module
Copy-Module $destination
Copy-Item -LiteralPath "$Root/module/bin" "$destination/module" -Recurse
"Installed in $destination"
