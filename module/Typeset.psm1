# Forced, so that a forced import of this module starts a new store too.
Import-Module "$PSScriptRoot/bin/Typeset.dll" -Force

$state = $ExecutionContext.SessionState
$completion = $state.Provider.GetOne('Typeset').DefineShellCommands($state)
Register-ArgumentCompleter -Native @completion
