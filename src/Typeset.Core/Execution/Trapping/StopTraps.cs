using Typeset.Core.Execution.Hosts;
using Typeset.Core.Execution.Jobs;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.State;
using Typeset.Core.Platform;

namespace Typeset.Core.Execution.Trapping;

/// <summary>
/// Runs traps for a script that the host has stopped. The host takes no more output and the stop cannot be undone, so
/// they run as a call of their own, for a few seconds at most.
/// </summary>
internal static class StopTraps
{
    private const int SecondsToCleanUp = 5;

    /// <summary>Whether Ctrl+C has come, and there is an INT trap that has not had its turn.</summary>
    public static bool AwaitsInterrupt(ShellProcess process) =>
        process.State.Traps?[TrapEvent.Interrupt] is not null
        && process.Thread.Job is null && process.Stop.IsCancellationRequested && !process.HostCall.HasTrappedStop;

    public static void RunInterrupt(Shell shell)
    {
        shell.Process.HostCall.HasTrappedStop = true;
        Run(shell, () => TrapRunner.Raise(shell, TrapEvent.Interrupt));
    }

    /// <summary>Called where a stop reaches the end of a script or subshell.</summary>
    public static void RunAtEnd(Shell shell)
    {
        if (shell.Process.Thread.Job is { } job)
        {
            RunInJob(shell, job);
            return;
        }

        if (AwaitsInterrupt(shell.Process))
        {
            RunInterrupt(shell);
        }

        if (shell.Process.State.Traps is { } traps && (traps[TrapEvent.Exit] is not null || traps.Due.Count > 0))
        {
            Run(shell, () => TrapRunner.AtExit(shell, shell.Process.State.Status));
        }
    }

    // A job has descriptors of its own, and needs only a thread that is not stopped.
    private static void RunInJob(Shell shell, Job job)
    {
        ShellProcess process = shell.Process;
        ShellThread stopped = process.Thread;
        using CancellationTokenSource timeUp = new(TimeSpan.FromSeconds(SecondsToCleanUp));
        using ShellThread thread = new(stopped.HostCall, job, timeUp.Token);
        process.Thread = thread;
        try
        {
            bool isTrapped = job.IsStopped && TrapRunner.Raise(shell, (TrapEvent)job.Signal) is not null;
            if (isTrapped || shell.Rules.Traps.RunsExitWhenKilled)
            {
                _ = TrapRunner.AtExit(shell, process.State.Status);
            }
        }
        catch (Exception error) when (IsCutShort(error))
        {
            // The stop that is under way ends the job in any case.
        }
        finally
        {
            process.Thread = stopped;
        }
    }

    private static bool IsCutShort(Exception error) =>
        error is OperationCanceledException or KilledException or TypesetException;

    private static void Run(Shell shell, Action traps)
    {
        ShellProcess process = shell.Process;
        (ShellThread thread, Descriptors descriptors) = (process.Thread, process.Descriptors);
        HostLinks links = process.HostCall.Links;
        using CancellationTokenSource timeUp = new(TimeSpan.FromSeconds(SecondsToCleanUp));
        StoppedHost host = new(process.Folder, links.Console is null ? null : process, timeUp.Token);
        HostCall call = new(
            process, process.WholePlatform, host, new() { Input = "", Permissions = links.Permissions });
        call.HasTrappedStop = true;
        process.Thread = call.Thread;
        process.State.Descriptors = call.OpenDescriptors();
        process.State.Status = new KilledException(Signals.Interrupt).Status;
        try
        {
            traps();
            call.Finish();
        }
        catch (Exception error) when (IsCutShort(error))
        {
            // The stop that is under way ends the script in any case.
        }
        finally
        {
            call.Dispose();
            (process.Thread, process.State.Descriptors) = (thread, descriptors);
        }
    }
}
