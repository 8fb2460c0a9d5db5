using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

internal sealed class RedirectedStep(Shell shell, Redirected redirected, Step body) : Step(shell)
{
    private readonly Redirections redirections = new(shell, redirected.Redirections);

    public override void Run()
    {
        Call.Line = redirected.Line;
        if (!redirections.Around(body.Run))
        {
            Finish(1);
        }
    }
}
