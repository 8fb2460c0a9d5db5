using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;

namespace Typeset.Hosting;

/// <summary>What PowerShell's call stack tells about the code that is running.</summary>
internal static class CallFrames
{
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
