using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.State;

namespace Typeset.Core.Execution.Trapping;

/// <summary>Runs a script or a subshell, and then its EXIT trap, however it ends.</summary>
internal static class ShellLife
{
    public static int Run(Shell shell, Action body)
    {
        ShellProcess process = shell.Process;
        int status;
        try
        {
            body();
            status = process.State.Status & 0xFF;
        }
        catch (TypesetException error) when (!error.EndsEverything && shell.Locate(error))
        {
            shell.Report(error);
            status = shell.Rules.StatusAfter(error);
        }
        catch (KilledException killed) when (process.State.Traps is not null && shell.Rules.Traps.RunsExitWhenKilled)
        {
            _ = TrapRunner.AtExit(shell, killed.Status);
            throw;
        }
        catch (Exception error)
            when (process.State.Traps is not null && error is not (TypesetException or KilledException))
        {
            StopTraps.RunAtEnd(shell);
            throw;
        }

        bool hasExited = process.Command.HasExited;
        status = process.State.Traps is null ? status : TrapRunner.AtExit(shell, status);
        return hasExited && shell.Rules.Traps.HasFunctions ? RunExitHooks(shell, status) : status;
    }

    // A subshell that only comes to its end does not run them.
    private static int RunExitHooks(Shell shell, int status)
    {
        ShellProcess process = shell.Process;
        Flow flow = process.Command.Flow;
        (process.State.Status, process.Command.Flow) = (status, Flow.Normal);
        Hooks.Run(shell, "zshexit");
        process.State.Status = process.Command.Flow == Flow.Exit ? process.State.Status & 0xFF : status;
        (process.Command.Flow, process.Command.HasExited) = (flow, false);
        return process.State.Status;
    }
}
