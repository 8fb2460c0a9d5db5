using Typeset.Core.Syntax;

namespace Typeset.Core.Evaluation.Steps;

/// <summary><c>{ ... } always { ... }</c>. The second block clears a failure by setting <c>TRY_BLOCK_ERROR</c> to 0.</summary>
internal sealed class TryStep(Shell shell, TryAlways attempt) : Step(shell)
{
    private const string ErrorFlag = "TRY_BLOCK_ERROR";

    private readonly Step body = shell.Compile(attempt.Body);
    private readonly Step always = shell.Compile(attempt.Always);

    public override void Run()
    {
        TypesetException? failure = null;
        try
        {
            body.Run();
        }
        catch (TypesetException error) when (Scripts.CanSurvive(error) && Shell.Locate(error))
        {
            Shell.Report(error);
            failure = error;
        }

        int status = failure is null ? Runtime.Status : 1;
        Flow flow = Runtime.Flow;
        int loopsToLeave = Runtime.LoopsToLeave;
        string outerFlag = Shell.TextOf(ErrorFlag) ?? "-1";
        if (flow == Flow.Exit)
        {
            return;
        }

        Shell.Assign(ErrorFlag, failure is null ? "0" : "1");
        Runtime.Flow = Flow.Normal;
        always.Run();
        bool isCleared = Shell.TextOf(ErrorFlag) == "0";
        Shell.Assign(ErrorFlag, outerFlag);
        if (Runtime.Flow == Flow.Normal)
        {
            Runtime.Status = status;
            Runtime.Flow = flow;
            Runtime.LoopsToLeave = loopsToLeave;
        }

        if (failure is not null && !isCleared)
        {
            throw failure;
        }
    }
}
