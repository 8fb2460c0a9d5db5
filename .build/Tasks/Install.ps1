Build-Module
$modules = if ($IsWindows) {
    Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules'
} else {
    Join-Path ($env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : "$HOME/.local/share") 'powershell/Modules'
}
$destination = Join-Path $modules 'Typeset' (Get-ModuleVersion)
Copy-Module "$Root/module/bin" $destination
"Installed in $destination"
