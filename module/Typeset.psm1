# Nothing here reads a member or calls a method, since the first to do so adds a tenth to PowerShell's start.
Import-Module "$PSScriptRoot/bin/Typeset.Loader.dll"

# Forced, so that a forced import of this module starts a new store too. As it starts, the assembly defines the shell's
# commands in this scope, and the variables below.
Import-Module (Find-TypesetAssembly) -Force

Register-ArgumentCompleter @shellCompleter
Register-ArgumentCompleter @itemTypeCompleter
Register-ArgumentCompleter @propertyCompleter
Import-Module $guard
