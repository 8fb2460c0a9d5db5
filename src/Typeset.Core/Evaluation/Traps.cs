namespace Typeset.Core.Evaluation;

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

        Runtime runtime = shell.Runtime;
        int status = runtime.Status;
        runtime.Traps = null;
        Scripts.Run(shell, action, FrameKind.Eval, "trap");
        runtime.Traps ??= this;
        if (runtime.Flow == Flow.Normal)
        {
            runtime.Status = status;
        }
    }
}
