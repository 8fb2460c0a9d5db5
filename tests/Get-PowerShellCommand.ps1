# The program and first arguments that start another PowerShell like this one. As a .NET tool, its process is `dotnet`.
function Get-PowerShellCommand {
    $process = [Environment]::ProcessPath
    $process
    if ([IO.Path]::GetFileNameWithoutExtension($process) -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
    '-NoProfile'
    '-NoLogo'
}
