using System.Runtime.CompilerServices;
using Typeset.Core.Execution.State;
using Typeset.Core.Options;

namespace Typeset.Core.Execution.Steps;

/// <summary>A compiled statement. Running it sets the process's status, and perhaps its flow.</summary>
internal abstract class Step(Shell shell)
{
    protected Shell Shell { get; } = shell;

    protected ShellProcess Process { get; } = shell.Process;

    protected ref ProcessState State => ref Process.State;

    protected ref CallState Call => ref Process.Call;

    protected ref CommandState Command => ref Process.Command;

    public abstract void Run();

    /// <summary>Runs it where its failure is an answer, which ERR_EXIT leaves alone.</summary>
    public bool Test()
    {
        Call.ConditionDepth++;
        try
        {
            Run();
        }
        finally
        {
            Call.ConditionDepth--;
        }

        return State.Status == 0;
    }

    /// <summary>Records the status of a command that counts as a pipeline by itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Finish(int status)
    {
        State.Status = status;
        State.PipeStatus = null;
        bool isUntestedFailure = status != 0 && Call.ConditionDepth == 0 && Command.Flow == Flow.Normal;
        if (isUntestedFailure && (Shell.Options[Option.ErrExit] || Shell.Options[Option.ErrReturn]))
        {
            Command.Flow = Shell.Options[Option.ErrExit] ? Flow.Exit : Flow.Return;
        }
    }
}

internal sealed class ActionStep(Shell shell, Action action, int line = 0) : Step(shell)
{
    public override void Run()
    {
        Call.Line = line > 0 ? line : Call.Line;
        action();
        Finish(0);
    }
}
