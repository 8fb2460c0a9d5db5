using Typeset.Core.Platform;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

/// <summary><c>time</c>.</summary>
internal sealed class TimedStep(Shell shell, Timed timed) : Step(shell)
{
    private readonly Step body = shell.Compile(timed.Body);

    public override void Run()
    {
        TimeTaken before = TimeTaken.SoFar();
        body.Run();
        Shell.WriteError(Shell.Rules.DescribeTime(Shell, timed, TimeTaken.SoFar().Since(before)));
    }
}
