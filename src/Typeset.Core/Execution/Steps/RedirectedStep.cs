using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

internal sealed class RedirectedStep(Shell shell, Redirected redirected, Step body, bool isLast) : Step(shell)
{
    private readonly Redirections redirections = new(shell, redirected, isLast);

    public override void Run()
    {
        Call.Line = redirected.Line;
        if (!redirections.Around(body.Run))
        {
            Finish(1);
        }
    }
}

/// <summary>A command whose process substitutions end with it.</summary>
internal sealed class SubstitutingStep(Shell shell, Step body) : Step(shell)
{
    public override void Run()
    {
        Attachments attachments = Process.Thread.Attachments;
        int mark = attachments.Count;
        try
        {
            body.Run();
        }
        finally
        {
            attachments.CloseSince(mark);
        }

        attachments.EndSince(mark);
    }
}
