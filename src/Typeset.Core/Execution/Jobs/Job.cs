using System.Diagnostics.CodeAnalysis;
using System.Runtime.ExceptionServices;
using Typeset.Core.Execution.State;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Execution.Jobs;

internal enum JobKind
{
    /// <summary>An earlier command of a pipeline, which waits for it and takes over its failure.</summary>
    Stage,

    /// <summary>A process substitution or a copier. It is stopped with the code that started it.</summary>
    Attached,

    /// <summary>It is stopped only with the whole script.</summary>
    Background,

    Disowned,
}

/// <summary>
/// Work on a thread of its own, where a shell would fork. Each is counted, and can be stopped and waited for.
/// </summary>
[SuppressMessage(
    "Design", "CA1001", Justification = "The token source holds nothing, and may be cancelled after the end.")]
internal sealed class Job
{
    // As much as a process's first thread has, so that a job can nest as deep as a script.
    private const int StackSize = 8 << 20;

    private readonly CancellationTokenSource stop = new();
    private readonly Latch identified = new();
    private CancellationTokenRegistration followsParent;
    private int signal = Signals.Terminate;
    private int? processId;

    private Job(JobKind kind, int ownId) => (Kind, OwnId) = (kind, ownId);

    public JobKind Kind { get; }

    /// <summary>A number that no process has, which stands for the job while it is shell code.</summary>
    public int OwnId { get; }

    /// <summary>Set once it has started a program, or has ended.</summary>
    public Latch UnderWay { get; } = new();

    public Latch Ended { get; } = new();

    public int Status { get; private set; }

    /// <summary>What ended it that goes past every boundary, such as a limit.</summary>
    public ExceptionDispatchInfo? Failure { get; private set; }

    public bool IsStopped => stop.IsCancellationRequested;

    /// <summary>What it was stopped with.</summary>
    public int Signal => signal;

    /// <param name="cleanUp">Runs after the work, or at once if there can be no more jobs.</param>
    public static Job Start(ShellProcess parent, JobKind kind, Func<ShellThread, int> work, Action cleanUp)
    {
        RunningJobs running = parent.RunningJobs;
        Job job = new(kind, running.NextId());
        ShellThread thread = new(parent.HostCall, job, job.stop.Token);
        CancellationToken leader = kind switch
        {
            JobKind.Disowned => CancellationToken.None,
            JobKind.Background => parent.HostCall.Stop,
            _ => parent.Stop,
        };
        try
        {
            running.Add(job, parent.HostCall);
            job.followsParent = leader.Register(job.stop.Cancel);
            Threads.Start(Run, StackSize, job.Ended);
            return job;
        }
        catch (TypesetException)
        {
            End();
            throw;
        }

        void Run()
        {
            job.Status = job.Attempt(() => work(thread));
            End();
        }

        void End()
        {
            cleanUp();
            thread.Dispose();
            job.Disown();
            job.Identify(null);
            job.UnderWay.Set();
            running.Remove(job);
        }
    }

    /// <summary>
    /// What <c>$!</c> gives. A job that is one command must first find out whether that is a program.
    /// </summary>
    public int IdFor(Waiter waiter)
    {
        waiter.Until(identified);
        return processId ?? OwnId;
    }

    /// <summary>Whether it goes by an id, as far as that is known yet.</summary>
    public bool Has(int id) => identified.IsSet && id == (processId ?? OwnId);

    /// <param name="id">That of the program that the job has become; null if it stays shell code.</param>
    public void Identify(int? id)
    {
        if (!identified.IsSet)
        {
            processId = id;
            identified.Set();
        }
    }

    public void Disown() => followsParent.Dispose();

    public void Stop(int bySignal = Signals.Terminate)
    {
        signal = bySignal;
        stop.Cancel();
    }

    [SuppressMessage("Design", "CA1031", Justification = "An exception that left the thread would end PowerShell.")]
    private int Attempt(Func<int> work)
    {
        try
        {
            return work();
        }
        catch (OperationCanceledException)
        {
            return new KilledException(signal).Status;
        }
        catch (KilledException killed)
        {
            return killed.Status;
        }
        catch (Exception error)
        {
            Failure = ExceptionDispatchInfo.Capture(error);
            return 1;
        }
    }
}
