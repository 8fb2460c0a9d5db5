using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Execution.Commands;

/// <summary>Waits for a program, and sees to its end if the script is stopped first.</summary>
internal static class ProgramWatch
{
    private const double SecondsToCleanUp = 2.5;
    private const double SecondsToTerminate = 1;

    // The terminal signals a program and the host together, but the host takes a moment to say so.
    private const double SecondsForCertainStop = 1;
    private const double SecondsForPossibleStop = 0.03;
    private const double SecondsToPressKeys = 0.25;

    public static int Await(ShellProcess process, Child child, bool hasTerminal)
    {
        bool isForeground = !process.State.IsInBackground;
        Deadline couldBeInterrupted = Deadline.After(SecondsToPressKeys);
        try
        {
            child.Await(process.Waiter);
        }
        finally
        {
            if (process.Thread.Job is null || !process.RunningJobs.AreAbandoned)
            {
                End(child, isForeground && process.HostCall.Stop.IsCancellationRequested, hasTerminal);
            }
        }

        process.Waiter.Attend();
        if (isForeground
            && process.HostCall.Links.Console is not null
            && (child.WasInterrupted || couldBeInterrupted.HasPassed))
        {
            process.Waiter.Until(
                new Latch(), Deadline.After(child.WasInterrupted ? SecondsForCertainStop : SecondsForPossibleStop));
        }

        return child.Status ?? throw new TypesetException(
            ErrorKind.NotSupported, "the status of a program is lost: something else in this process reaped it")
        {
            EndsScript = true,
        };
    }

    // After Ctrl+C, a second signal could cut short what the program is doing about the first.
    private static void End(Child child, bool mayBeInterrupted, bool hasTerminal)
    {
        if (!child.Ended.IsSet && mayBeInterrupted && child.MayHandleInterrupt)
        {
            // To an editor or a pager Ctrl+C is only a key, so one that has the terminal takes its own time.
            child.Ended.Block(hasTerminal ? default : Deadline.After(SecondsToCleanUp));
        }

        if (!child.Ended.IsSet)
        {
            child.Terminate();
        }

        if (!child.Ended.Block(Deadline.After(SecondsToTerminate)))
        {
            ProcessTree.End(child.Id);
            child.Ended.Block(Deadline.After(SecondsToTerminate));
        }
    }
}
