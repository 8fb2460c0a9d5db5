using System.Runtime.CompilerServices;
using Typeset.Core.Options;

namespace Typeset.Core.Evaluation.Steps;

/// <summary>A compiled statement. Running it sets the runtime's status, and perhaps its flow.</summary>
internal abstract class Step(Shell shell)
{
    protected Shell Shell { get; } = shell;

    protected Runtime Runtime { get; } = shell.Runtime;

    public abstract void Run();

    /// <summary>Runs it where its failure is an answer, which ERR_EXIT leaves alone.</summary>
    public bool Test()
    {
        Runtime.ConditionDepth++;
        try
        {
            Run();
        }
        finally
        {
            Runtime.ConditionDepth--;
        }

        return Runtime.Status == 0;
    }

    /// <summary>Records the status of a command that counts as a pipeline by itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Finish(int status)
    {
        Runtime.Status = status;
        Runtime.PipeStatus = null;
        if (status != 0 && Runtime.ConditionDepth == 0 && Shell.Options[Option.ErrExit | Option.ErrReturn] && Runtime.Flow == Flow.Normal)
        {
            Runtime.Flow = Shell.Options[Option.ErrExit] ? Flow.Exit : Flow.Return;
        }
    }
}

internal sealed class ActionStep(Shell shell, Action action, int line = 0) : Step(shell)
{
    public override void Run()
    {
        Runtime.Line = line > 0 ? line : Runtime.Line;
        action();
        Finish(0);
    }
}
