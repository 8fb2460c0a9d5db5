using System.Management.Automation.Host;
using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;
using Typeset.Core.Execution.Hosts;

namespace Typeset.Hosting;

/// <summary>
/// Tells whether a command's output would only be shown. PowerShell knows that of a program but has no public way to
/// ask, so this reads the syntax of each call on the stack. Whatever it cannot follow counts as captured.
/// </summary>
/// <param name="call">The user's call of the cmdlet, or of the function whose body the cmdlet is.</param>
internal sealed class ConsoleStreams(PSCmdlet cmdlet, InvocationInfo call) : IHostConsole
{
    /// <summary>Null unless this is the runspace of PowerShell's own console.</summary>
    public static ConsoleStreams? Of(PSCmdlet cmdlet, InvocationInfo call) =>
        cmdlet.Host is { Name: "ConsoleHost" } and IHostSupportsInteractiveSession session
        && session.Runspace == Runspace.DefaultRunspace
            ? new(cmdlet, call)
            : null;

    public bool OnlyShows(int descriptor)
    {
        var isOutput = descriptor == 1;
        if (!isOutput && cmdlet.GetVariableValue("ErrorActionPreference")?.ToString() is not ("Continue" or "Stop"))
        {
            return false;
        }

        var inner = call;
        foreach (var frame in Runspace.DefaultRunspace.Debugger
            .GetCallStack()
            .Skip(call == cmdlet.MyInvocation ? 0 : 1))
        {
            if (SyntaxOf(inner, frame) is not { } command
                || (isOutput ? TakesOutput(command, inner) : TakesErrors(command, inner)))
            {
                return false;
            }

            inner = frame.InvocationInfo;
        }

        // The console pipes a typed line or a script to Out-Default, but takes the result of `prompt` for itself.
        return inner is { PipelinePosition: 1, PipelineLength: 2, ScriptLineNumber: 0 };
    }

    private static CommandAst? SyntaxOf(InvocationInfo inner, CallStackFrame frame)
    {
        return (CommandAst?)CallFrames.CodeOf(frame)?.Ast.Find(
            node => node is CommandAst && IsCall(node.Extent), searchNestedScriptBlocks: true);

        bool IsCall(IScriptExtent extent) =>
            (extent.StartLineNumber, extent.StartColumnNumber) == (inner.ScriptLineNumber, inner.OffsetInLine)
            && extent.StartScriptPosition.Line == inner.Line
            && extent.StartOffset >= frame.Position.StartOffset
            && extent.EndOffset <= frame.Position.EndOffset;
    }

    private static bool TakesErrors(CommandAst command, InvocationInfo invocation) =>
        Redirects(command, RedirectionStream.Error)
            || invocation.BoundParameters.Keys.Any(name => name is "ErrorVariable" or "ErrorAction");

    private static bool TakesOutput(CommandAst command, InvocationInfo invocation) =>
        Redirects(command, RedirectionStream.Output)
        || invocation.BoundParameters.ContainsKey("OutVariable")
        || ((PipelineAst)command.Parent).PipelineElements.Last() != command
        || !FlowsToCaller(command.Parent);

    private static bool Redirects(CommandAst command, RedirectionStream stream) =>
        command.Redirections.Any(redirection =>
            redirection.FromStream == stream || redirection.FromStream == RedirectionStream.All);

    // From a statement up through blocks, loops and branches, but through no expression, condition or assignment.
    private static bool FlowsToCaller(Ast node) => (node, node.Parent) switch
    {
        (NamedBlockAst, _) => true,
        (StatementAst, StatementBlockAst or NamedBlockAst or ReturnStatementAst) => FlowsToCaller(node.Parent),
        (StatementBlockAst or CatchClauseAst, StatementAst or CatchClauseAst) => FlowsToCaller(node.Parent),

        // && and || are newer than the API that this is built against.
        _ => node.Parent?.GetType().Name == "PipelineChainAst" && FlowsToCaller(node.Parent),
    };
}
