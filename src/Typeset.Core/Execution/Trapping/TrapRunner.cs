using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.Hosts;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Steps;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Syntax.Printing;
using Typeset.Core.Text;

namespace Typeset.Core.Execution.Trapping;

/// <summary>
/// Runs traps. Its callers test first that the process has any, so that a script without them pays nothing more.
/// </summary>
internal static class TrapRunner
{
    private const string DebuggedCommand = "ZSH_DEBUG_CMD";

    /// <returns>Whether the command is still to run.</returns>
    public static bool BeforeCommand(Shell shell, Statement command)
    {
        ShellProcess process = shell.Process;
        DeliverSignals(shell);
        process.Command.Current = process.Call.Trap is null ? command : process.Command.Current;
        bool isSkipped = !shell.Rules.Traps.DebugsStatements
            && Raise(shell, TrapEvent.Debug) > 0
            && shell.Options[Option.ExtDebug];
        return !isSkipped && process.Command.Flow == Flow.Normal;
    }

    /// <summary>Runs a statement of a list, with zsh's DEBUG trap before or after it.</summary>
    public static void RunStatement(Shell shell, Statement statement, Step step)
    {
        bool isWatched = shell.Process.State.Traps![TrapEvent.Debug] is not null && shell.Process.Call.Trap is null;
        if (!isWatched || !shell.Rules.Traps.DebugsStatements)
        {
            step.Run();
        }
        else if (!shell.Options[Option.DebugBeforeCmd])
        {
            step.Run();
            Raise(shell, TrapEvent.Debug);
        }
        else if (Announce(shell, statement))
        {
            step.Run();
        }
    }

    /// <returns>The status of the trap's code; null if none ran.</returns>
    public static int? Raise(Shell shell, TrapEvent trapped)
    {
        RunningTrap? running = shell.Process.Call.Trap;
        bool isHeld = running is not null
            && (running.Includes(trapped) || (trapped >= TrapEvent.Debug && !shell.Rules.Traps.WatchesOtherTraps));
        return !isHeld && shell.Process.State.Traps?[trapped] is { } trap ? Run(shell.Process, trap) : null;
    }

    /// <summary>Runs the traps for the signals that the script's subshells and jobs have sent it.</summary>
    public static void DeliverSignals(Shell shell)
    {
        HostCall call = shell.Process.HostCall;
        while (call.Process == shell.Process && shell.Process.SubshellDepth == 0 && call.TakeSignal() is { } signal)
        {
            Raise(shell, signal);
        }
    }

    /// <summary>Runs the EXIT traps of the functions that have ended.</summary>
    public static void RunDue(ShellProcess process)
    {
        while (process.State.Traps is { Due: [{ } first, ..] } traps)
        {
            process.State.Traps = traps with { Due = [.. traps.Due.Skip(1)] };
            Run(process, first);
        }
    }

    /// <summary>Runs what is set for the end of a script or subshell, and gives the status to end with.</summary>
    public static int AtExit(Shell shell, int status)
    {
        ShellProcess process = shell.Process;
        (process.State.Status, process.Command.Flow) = (status, Flow.Normal);
        DeliverSignals(shell);
        RunDue(process);
        if (process.State.Traps?[TrapEvent.Exit] is { } trap)
        {
            process.State.Traps = process.State.Traps.With(TrapEvent.Exit, null);
            status = process.State.Status;
            process.Command.Flow = Flow.Normal;
            Run(process, trap);
            process.State.Status = process.Command.Flow == Flow.Exit ? process.State.Status : status;
        }

        return process.State.Status & 0xFF;
    }

    // The trap skips the statement by turning ERR_EXIT on.
    private static bool Announce(Shell shell, Statement statement)
    {
        bool exitsOnError = shell.Options[Option.ErrExit];
        shell.Options[Option.ErrExit] = false;
        shell.Process.Call.Line = statement.Line;
        shell.Assign(DebuggedCommand, new ZshPrinter().Command(statement));
        Raise(shell, TrapEvent.Debug);
        if (shell.Store.Top(DebuggedCommand) is { } parameter)
        {
            shell.Store.Unset(parameter);
        }

        bool isSkipped = shell.Options[Option.ErrExit];
        shell.Options[Option.ErrExit] = exitsOnError;
        return !isSkipped && shell.Process.Command.Flow == Flow.Normal;
    }

    // Unless the trap leaves by return or exit, the code that it interrupted finds all as it was.
    private static int Run(ShellProcess process, Trap trap)
    {
        Limits.EnsureStack();
        (CallState call, CommandState command, Shell current) = (process.Call, process.Command, process.Current);
        (int status, int[]? statuses, string lastArgument) =
            (process.State.Status, process.State.PipeStatus, process.State.LastArgument);
        process.Call = call with
        {
            Trap = new(trap.Event, status, call.Trap),
            ConditionDepth = 0,
            InheritedConditions = 0,
        };
        process.Command.Flow = Flow.Normal;
        try
        {
            int result = trap.Function is null ? RunCode(process, trap) : CallFunction(process, trap);
            if (process.Command.Flow == Flow.Normal)
            {
                (process.State.Status, process.State.PipeStatus, process.State.LastArgument) =
                    (status, statuses, lastArgument);
                process.Command = command;
            }

            process.Command.Flow = command.Flow == Flow.Exit ? Flow.Exit : process.Command.Flow;
            return result;
        }
        finally
        {
            process.Call = call with { Positional = process.Call.Positional, SavedTraps = process.Call.SavedTraps };
            process.Current = current;
        }
    }

    private static int RunCode(ShellProcess process, Trap trap)
    {
        Shell shell = process.Current = process.ShellOf(trap.Dialect);
        ScriptRunner.RunInPlace(shell, trap.Code);
        return process.State.Status;
    }

    // A function that fails has not handled its event, which then ends the script.
    private static int CallFunction(ShellProcess process, Trap trap)
    {
        ShellFunction? function = trap.Event == TrapEvent.Exit
            ? trap.Function
            : process.Functions.Find(trap.Function!.Name);
        int status = function is null
            ? 0
            : FunctionRunner.Call(process, function, new IndexedArray([NumberOf(trap.Event)]));
        if (status != 0 && process.Command.HasReturned && trap.Event != TrapEvent.Exit)
        {
            process.Command.Flow = Flow.Exit;
        }

        return status;
    }

    // zsh numbers its own two events after the signals.
    private static string NumberOf(TrapEvent trapped) => NumberText.Integer(trapped switch
    {
        TrapEvent.Error => Signals.Names.Count,
        TrapEvent.Debug => Signals.Names.Count + 1,
        _ => (int)trapped,
    });
}
