using Typeset.Core.Execution.State;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

/// <summary>
/// <c>{ ... } always { ... }</c>. The second block clears a failure by setting <c>TRY_BLOCK_ERROR</c> to 0.
/// </summary>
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
        catch (TypesetException error) when (error.CanSurvive && Shell.Locate(error))
        {
            Shell.Report(error);
            failure = error;
        }

        int status = failure is null ? State.Status : 1;
        Flow flow = Command.Flow;
        int loopsToLeave = Command.LoopsToLeave;
        string outerFlag = Shell.TextOf(ErrorFlag) ?? "-1";

        // An exit first leaves the functions that it is in, as a return would, and only then ends the shell.
        bool leavesFunction = Call.Frame.Kind == FrameKind.Function && Command.HasExited;
        if (flow == Flow.NoExec || (flow == Flow.Exit && !leavesFunction))
        {
            return;
        }

        Shell.Assign(ErrorFlag, failure is null ? "0" : "1");
        Command.Flow = Flow.Normal;
        always.Run();
        bool isCleared = Shell.TextOf(ErrorFlag) == "0";
        Shell.Assign(ErrorFlag, outerFlag);
        if (Command.Flow == Flow.Normal || flow == Flow.Exit)
        {
            State.Status = status;
            Command.Flow = flow;
            Command.LoopsToLeave = loopsToLeave;
        }

        if (failure is not null && !isCleared)
        {
            throw failure;
        }
    }
}
