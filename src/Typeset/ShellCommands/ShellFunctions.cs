using System.Collections;
using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;

namespace Typeset.ShellCommands;

/// <summary>
/// Defines <c>typeset</c> and its kin. They cannot be cmdlets: common parameters would take -i, -p and -E, and binding
/// ignores case. Each is a function whose whole body calls a cmdlet that has no name to be found by.
/// </summary>
internal static class ShellFunctions
{
    private static readonly string[] Names = ["typeset", "declare", "local", "export", "readonly", "integer", "float", "unset"];

    /// <summary>Defines the functions in the module, and gives the parameters that register their completer.</summary>
    public static Hashtable Define(SessionState module)
    {
        foreach (var name in Names)
        {
            module.InvokeProvider.Item.Set(["function:" + name], Calling(name, typeof(ShellCommand)), force: true, literalPath: true);
        }

        var completer = Calling("completion", typeof(ShellCompleter));
        return new() { ["Native"] = true, ["CommandName"] = Names.Clone(), ["ScriptBlock"] = completer };
    }

    /// <summary>
    /// A script block that is bound to no module and no language mode, so it runs in its caller's session state and mode,
    /// one scope below the caller.
    /// </summary>
    public static ScriptBlock Calling(string name, Type cmdlet)
    {
        var text = $"# Typeset's built-in {name}";
        var extent = new ScriptExtent(new ScriptPosition(null, 1, 1, text), new ScriptPosition(null, 1, text.Length + 1, text));
        var target = new ConstantExpressionAst(extent, new ShellCommandInfo(name, cmdlet));
        var call = new CommandAst(extent, [target], TokenKind.Ampersand, null);
        var body = new StatementBlockAst(extent, [new PipelineAst(extent, call)], null);
        return WithoutLanguageMode(new ScriptBlockAst(extent, null, body, isFilter: false));
    }

    // A script block keeps the mode of the runspace that it is made in, and would lend it to a constrained caller.
    private static ScriptBlock WithoutLanguageMode(ScriptBlockAst syntax)
    {
        var runspace = Runspace.DefaultRunspace;
        Runspace.DefaultRunspace = null;
        try
        {
            return syntax.GetScriptBlock();
        }
        finally
        {
            Runspace.DefaultRunspace = runspace;
        }
    }
}
