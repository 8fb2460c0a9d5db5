# Forced, so that a forced import of this module starts a new store too.
$assembly = Import-Module "$PSScriptRoot/bin/Typeset.dll" -Force -PassThru

$state = $ExecutionContext.SessionState
foreach ($completer in $state.Provider.GetOne('Typeset').DefineShellCommands($state)) {
    Register-ArgumentCompleter @completer
}

# Removing a module that imported this one also removes the assembly, with its drive and the store, unless the assembly
# is among the session's own modules. Nested modules go in reverse order, so this one can put it there just in time.
# Remove-Module Typeset still removes it, by its name.
$guard = New-Module -Name Typeset.Guard {}
$guard.OnRemove = { Import-Module $assembly -Global -Cmdlet None -Verbose:$false }
Import-Module $guard
