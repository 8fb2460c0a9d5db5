using System.Management.Automation.Language;
using Typeset.ShellCommands;

namespace Typeset.Provider;

/// <summary>
/// Gives the module's script its functions and variables. Doing that as the provider starts spares the module a
/// public entry point.
/// </summary>
internal static class ModuleSetUp
{
    public static void Run(SessionState module)
    {
        var items = ShellFunctions.Calling("completion", typeof(ItemCompleter));
        module.PSVariable.Set("shellCompleter", ShellFunctions.Define(module));
        module.PSVariable.Set("itemTypeCompleter", ItemCompleter.ForItemTypes(items));
        module.PSVariable.Set("propertyCompleter", ItemCompleter.ForProperties(items));
        module.PSVariable.Set("guard", Guard());
    }

    // Removing a module that imported Typeset also removes the assembly, with its drive and the store, unless the
    // assembly is among the session's own modules. Nested modules go in reverse order, so one that comes after it can
    // put it there just in time. Remove-Module Typeset still removes it, by its name.
    private static PSModuleInfo Guard()
    {
        var path = CodeGeneration.EscapeSingleQuotedStringContent(typeof(ModuleSetUp).Assembly.Location);
        return new(ScriptBlock.Create(""))
        {
            OnRemove = ScriptBlock.Create($"Import-Module '{path}' -Global -Cmdlet None -Verbose:$false"),
        };
    }
}
