Import-Module "$PSScriptRoot/bin/Typeset.dll"

$state = $ExecutionContext.SessionState
$completion = $state.Provider.GetOne('Typeset').DefineShellCommands($state)
Register-ArgumentCompleter -Native @completion
