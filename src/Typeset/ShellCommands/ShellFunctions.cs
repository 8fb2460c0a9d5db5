using System.Collections;
using System.Management.Automation.Language;

namespace Typeset.ShellCommands;

/// <summary>
/// Defines <c>typeset</c> and its kin. They cannot be cmdlets: common parameters would take -i, -p and -E, and binding
/// ignores case. Each is a function whose whole body calls a cmdlet that has no name to be found by.
/// </summary>
internal static class ShellFunctions
{
    private const string Mark = "# Typeset's ";

    private static readonly string[] Names =
        ["typeset", "declare", "local", "export", "readonly", "integer", "float", "unset"];

    /// <summary>Defines the functions in the module, and gives the parameters that register their completer.</summary>
    public static Hashtable Define(SessionState module)
    {
        foreach (var name in Names)
        {
            Define(module, name, typeof(DeclarationCommand));
        }

        Define(module, "source", typeof(SourceCommand));
        var completer = Calling("completion", typeof(ShellCompleter));
        return new() { ["Native"] = true, ["CommandName"] = Names.Clone(), ["ScriptBlock"] = completer };
    }

    /// <summary>Whether it is one of these, or stands for a function of the shell's.</summary>
    public static bool IsOne(CommandInfo command) =>
        command is FunctionInfo function && function.Definition.StartsWith(Mark, StringComparison.Ordinal);

    /// <summary>A script block that only calls a cmdlet.</summary>
    public static ScriptBlock Calling(string name, Type cmdlet)
    {
        var extent = Trees.Extent(Mark + name);
        return Trees.Block(extent, new PipelineAst(extent, Trees.Call(extent, new ShellCommandInfo(name, cmdlet))));
    }

    /// <summary>The body of a function that calls a cmdlet, and passes its failure on to <c>$?</c>.</summary>
    public static ScriptBlock Running(string name, Type cmdlet)
    {
        var extent = Trees.Extent(Mark + name);
        return Trees.Block(
            extent,
            new PipelineAst(extent, Trees.Call(extent, new ShellCommandInfo(name, cmdlet))),
            Trees.Unless(
                extent, new VariableExpressionAst(extent, "?", splatted: false), FunctionFailure.Statement(extent)));
    }

    private static void Define(SessionState module, string name, Type cmdlet) =>
        module.PSVariable.Set("function:script:" + name, Running(name, cmdlet));
}
