using System.Runtime.CompilerServices;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Trapping;
using Typeset.Core.Options;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

/// <summary>A compiled statement. Running it sets the process's status, and perhaps its flow.</summary>
internal abstract class Step(Shell shell)
{
    protected Shell Shell { get; } = shell;

    protected ShellProcess Process { get; } = shell.Process;

    protected ref ProcessState State => ref Process.State;

    protected ref CallState Call => ref Process.Call;

    protected ref CommandState Command => ref Process.Command;

    /// <summary>Whether its failure is one for the ERR trap, and not one that another step answers for.</summary>
    protected virtual bool TrapsFailure => true;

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
    protected void Finish(int status, int[]? pipeStatus = null)
    {
        State.Status = status;
        State.PipeStatus = pipeStatus;
        if (status != 0 && Call.ConditionDepth == Call.InheritedConditions)
        {
            ActOnFailure();
        }
    }

    /// <summary>Gives the traps their turn before a command. False if it is not to run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected bool Begin(Statement command) => State.Traps is null || TrapRunner.BeforeCommand(Shell, command);

    private void ActOnFailure()
    {
        bool isTested = Call.ConditionDepth > 0;
        bool isOwn = Command.Flow == Flow.Normal;
        bool trapsOnce = Shell.Rules.Traps.TrapsFailureOnce;
        if (State.Traps is not null
            && !isTested
            && (isOwn || (trapsOnce && Command.Flow == Flow.Return))
            && TrapsFailure)
        {
            Command.HasTrappedFailure = TrapRunner.Raise(Shell, TrapEvent.Error) is not null && trapsOnce;
        }

        if (Command.Flow == Flow.Normal && !isTested && Shell.Options[Option.ErrExit])
        {
            Command.Flow = Flow.Exit;
        }
        else if (Command.Flow == Flow.Normal && Shell.Options[Option.ErrReturn])
        {
            Command.Flow = Flow.Return;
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
