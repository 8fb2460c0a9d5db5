using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;
using System.Runtime.CompilerServices;

namespace Typeset.Hosting;

/// <summary>What PowerShell's call stack tells about the code that is running.</summary>
internal static class CallFrames
{
    // A line in a loop is looked for only once, and a script parsed only once.
    private static readonly ConditionalWeakTable<IScriptExtent, Ast?> Statements = new();
    private static readonly ConditionalWeakTable<string, Ast> Scripts = new();

    private static IEnumerable<CallStackFrame> All => Runspace.DefaultRunspace?.Debugger?.GetCallStack() ?? [];

    public static ScriptBlock? CodeOf(CallStackFrame frame) => frame.InvocationInfo?.MyCommand switch
    {
        FunctionInfo function => function.ScriptBlock,
        ScriptInfo script => script.ScriptBlock,
        ExternalScriptInfo file => file.ScriptBlock,
        _ => null,
    };

    /// <summary>
    /// The statement whose pipeline has the innermost function with a <c>begin</c> or <c>process</c> block; null if
    /// there is no such function, or the stack does not show it.
    /// </summary>
    public static IScriptExtent? PipelineWithTurns()
    {
        List<CallStackFrame> frames = [.. All.SkipWhile(frame => !TakesTurns(frame))];
        return frames.Skip(1).Select(frame => frame.Position)
            .FirstOrDefault(statement => Holds(statement, frames[0].InvocationInfo));
    }

    public static bool IsAt(IScriptExtent statement) => All.Any(frame => frame.Position == statement);

    /// <summary>The whole statement that is running, so many frames up.</summary>
    public static Ast? Statement(int depth) =>
        All.ElementAtOrDefault(depth)?.Position is { } place ? Statements.GetValue(place, StatementAround) : null;

    /// <summary>The function or script whose scope the code runs in, so many frames up; null for a block.</summary>
    public static string? Owner(int depth) => All.Skip(depth).FirstOrDefault(HasOwnScope) is { } frame
        ? NameOf(frame)
        : null;

    /// <summary>
    /// The calls whose <c>$MyInvocation</c> the scope of the innermost such function or script may show: its own, and
    /// those that it has dot-sourced. There are none if it is not running.
    /// </summary>
    public static List<InvocationInfo> CallsOf(Func<string?, bool> isOwner)
    {
        List<InvocationInfo> calls = [];
        foreach (var frame in All)
        {
            calls.Add(frame.InvocationInfo);
            if (HasOwnScope(frame) && isOwner(NameOf(frame)))
            {
                return calls;
            }

            calls.RemoveAll(_ => HasOwnScope(frame));
        }

        return [];
    }

    // The blocks of ForEach-Object and its like have no command, and nor has a method.
    private static bool HasOwnScope(CallStackFrame frame) => frame.InvocationInfo is { MyCommand: not null } call
        ? call.InvocationName != "."
        : frame.FunctionName is not ['<', ..];

    private static string? NameOf(CallStackFrame frame) =>
        (frame.InvocationInfo?.MyCommand?.Name ?? frame.FunctionName) is [_, ..] name ? name : null;

    // The position may be that of a part which ran earlier, such as a $(...) among the arguments.
    private static Ast? StatementAround(IScriptExtent place)
    {
        var script = Scripts.GetValue(
            place.StartScriptPosition.GetFullScript() ?? "", text => Parser.ParseInput(text, out _, out _));
        var node = script.FindAll(
            each => each.Extent.StartOffset <= place.StartOffset && place.EndOffset <= each.Extent.EndOffset,
            searchNestedScriptBlocks: true).LastOrDefault();
        while (node is { Parent: not (null or NamedBlockAst) }
            && node.Parent is not StatementBlockAst { Parent: not (SubExpressionAst or ArrayExpressionAst) })
        {
            node = node.Parent;
        }

        return node;
    }

    private static bool TakesTurns(CallStackFrame frame) =>
        CodeOf(frame)?.Ast is { } code
        && ((code as FunctionDefinitionAst)?.Body ?? code)
            is ScriptBlockAst { BeginBlock: not null } or ScriptBlockAst { ProcessBlock: not null };

    private static bool Holds(IScriptExtent statement, InvocationInfo call)
    {
        (int, int) place = (call.ScriptLineNumber, call.OffsetInLine);
        return (statement.File ?? "") == call.ScriptName
            && place.CompareTo((statement.StartLineNumber, statement.StartColumnNumber)) >= 0
            && place.CompareTo((statement.EndLineNumber, statement.EndColumnNumber)) < 0
            && (call.ScriptLineNumber != statement.StartLineNumber || call.Line == statement.StartScriptPosition.Line);
    }
}
