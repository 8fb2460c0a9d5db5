using Typeset.Core.Execution.State;

namespace Typeset.Core.Execution.Commands;

/// <summary>bash's DEBUG and RETURN traps, which are what <c>declare -ft</c> is for. Typeset has no others.</summary>
internal sealed record Traps(string? Debug, string? Return)
{
    public void BeforeCommand(Shell shell) => Run(shell, Debug);

    public void AfterCall(Shell shell) => Run(shell, Return);

    private void Run(Shell shell, string? action)
    {
        if (action is null)
        {
            return;
        }

        ShellProcess process = shell.Process;
        int status = process.State.Status;
        process.State.Traps = null;
        ScriptRunner.Run(shell, action, FrameKind.Eval, "trap");
        process.State.Traps ??= this;
        if (process.Command.Flow == Flow.Normal)
        {
            process.State.Status = status;
        }
    }
}
