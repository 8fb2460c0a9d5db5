using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;

namespace Typeset.ShellCommands;

/// <summary>Builds script blocks from syntax trees, which can hold what no text can name.</summary>
internal static class Trees
{
    public static IScriptExtent Extent(string text) =>
        new ScriptExtent(new ScriptPosition(null, 1, 1, text), new ScriptPosition(null, 1, text.Length + 1, text));

    public static CommandAst Call(IScriptExtent extent, CommandInfo command) =>
        new(extent, [new ConstantExpressionAst(extent, command)], TokenKind.Ampersand, null);

    /// <summary><c>if (condition) { } else { ... }</c>.</summary>
    public static IfStatementAst Unless(IScriptExtent extent, ExpressionAst condition, params StatementAst[] statements)
    {
        PipelineBaseAst test = new PipelineAst(extent, new CommandExpressionAst(extent, condition, null));
        return new(
            extent,
            [Tuple.Create(test, new StatementBlockAst(extent, [], null))],
            new StatementBlockAst(extent, statements, null));
    }

    /// <summary>
    /// A script block that is bound to no module and no language mode, so it runs in its caller's session state and
    /// mode, one scope below the caller.
    /// </summary>
    public static ScriptBlock Block(IScriptExtent extent, params StatementAst[] statements)
    {
        // A script block keeps the mode of the runspace that it is made in, and would lend it to a constrained caller.
        var runspace = Runspace.DefaultRunspace;
        Runspace.DefaultRunspace = null;
        try
        {
            return new ScriptBlockAst(
                extent, null, new StatementBlockAst(extent, statements, null), isFilter: false).GetScriptBlock();
        }
        finally
        {
            Runspace.DefaultRunspace = runspace;
        }
    }
}
