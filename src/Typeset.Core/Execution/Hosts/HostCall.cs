using Typeset.Core.Execution.Jobs;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.State;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Execution.Hosts;

/// <summary>
/// What lasts as long as one call from the host. The jobs that the call starts share it, and may outlast it.
/// </summary>
internal sealed class HostCall : IDisposable
{
    private readonly ShellProcess process;
    private readonly HostSink output;
    private readonly HostSink errors;
    private readonly object terminalLock = new();
    private IDisposable? terminal;
    private bool hasFinished;
    private long allocatedByHost;
    private volatile bool hasEnded;
    private Queue<TrapEvent>? signals;

    public HostCall(ShellProcess process, IPlatform platform, IScriptHost host, HostLinks links)
    {
        (this.process, Host, Links, Stop) = (process, host, links, host.Stop);
        Platform = links.Permissions is { } permissions ? Confined.To(platform, permissions) : platform;
        (output, errors) = (new(this, 1), new(this, 2));
        Thread = new(this, job: null, Stop);
    }

    /// <summary>Only <see cref="Thread"/> may use it.</summary>
    public IScriptHost Host { get; }

    public HostLinks Links { get; }

    public CancellationToken Stop { get; }

    /// <summary>The system, or the part of it that this call may reach.</summary>
    public IPlatform Platform { get; set; }

    /// <summary>The host's own thread.</summary>
    public ShellThread Thread { get; }

    /// <summary>The standard input of the host's process.</summary>
    public Channel OwnInput => Platform.Programs.Standard(0);

    public bool HasStartedJobs { get; set; }

    /// <summary>The process of the script itself.</summary>
    public ShellProcess Process => process;

    /// <summary>The INT trap has run for the host's stop.</summary>
    public bool HasTrappedStop { get; set; }

    /// <summary>How many bytes the host has allocated in its turns, which are not the script's.</summary>
    public long AllocatedByHost => Volatile.Read(ref allocatedByHost);

    /// <summary>
    /// Keeps a signal until the script is between commands. Like <see cref="TakeSignal"/>, it is for the host's thread.
    /// </summary>
    public void PostSignal(TrapEvent signal)
    {
        signals ??= [];
        if (!signals.Contains(signal))
        {
            signals.Enqueue(signal);
        }
    }

    public TrapEvent? TakeSignal() => signals?.Count > 0 ? signals.Dequeue() : null;

    public Descriptors OpenDescriptors()
    {
        Descriptors descriptors = new();
        Document? given = Links.Input is { } text ? new(text) : null;
        descriptors.Set(0, given ?? OwnInput);
        descriptors.Set(1, output);
        descriptors.Set(2, errors);
        given?.Release();
        return descriptors;
    }

    /// <summary>
    /// Whether a failure that is bound for a channel should reach the host as a failure, and not as text.
    /// </summary>
    public bool TakesFailuresFor(Channel? channel) => !hasEnded && errors.Includes(channel);

    /// <summary>Builtins read the process's input only where that is the user's, and elsewhere find it empty.</summary>
    public OpenFile OpenOwnInput() => Links.Console is null ? new NullDevice().Source : OwnInput.Source!;

    /// <summary>
    /// It stays lent for the whole call, so that what <c>stty</c> sets holds for the next command. It is lent again at
    /// each use, since a program that the host has run meanwhile takes it back.
    /// </summary>
    public void LendTerminal()
    {
        lock (terminalLock)
        {
            terminal = hasEnded ? terminal : Platform.Programs.LendTerminal();
        }
    }

    /// <summary>The host may act on what it is given, so the environment is brought up to date first.</summary>
    public Turn GiveTurn()
    {
        process.Store.Flush();
        return new(this, MemoryMeter.AllocatedByThread());
    }

    /// <summary>Has the host's thread do something for another, which waits. False if the call ended first.</summary>
    public bool Ask(ShellThread asker, Action request)
    {
        if (asker == Thread)
        {
            Serve(request);
            return true;
        }

        Latch answered = new();
        (bool isWanted, bool isDone) = (true, false);
        try
        {
            return Thread.Waiter.Post(Answer) && asker.Waiter.Until(answered) && isDone;
        }
        finally
        {
            // A stopped asker must not go on while the request uses its state.
            lock (answered)
            {
                isWanted = false;
            }
        }

        void Answer()
        {
            try
            {
                lock (answered)
                {
                    if (isWanted && !hasEnded)
                    {
                        Serve(request);
                        isDone = true;
                    }
                }
            }
            finally
            {
                answered.Set();
            }
        }
    }

    /// <summary>The orderly end of a script: its descriptors close, and the last of its output arrives.</summary>
    public void Finish()
    {
        const double SecondsForReaders = 1;
        const double SecondsToGetUnderWay = 0.25;
        CloseDescriptors();
        Thread.Attachments.EndSince(0);
        if (HasStartedJobs)
        {
            List<Job> jobs = process.RunningJobs.Of(this);
            AwaitAll([.. Thread.Attachments.Left.Select(reader => reader.Ended)], Deadline.After(SecondsForReaders));
            AwaitAll(jobs.ConvertAll(job => job.UnderWay), Deadline.After(SecondsToGetUnderWay));
            while (Links.KeepsText && !HasAllOutput() && process.RunningJobs.Of(this) is [{ } job, ..])
            {
                Thread.Waiter.Until(() => HasAllOutput() || job.Ended.IsSet, [job.Ended]);
            }
        }

        // Once for what is left in the pipes, and once to find their ends.
        Drain();
        Drain();
        hasFinished = true;
    }

    public void Dispose()
    {
        hasEnded = true;
        CloseDescriptors();
        Thread.Dispose();
        if (HasStartedJobs)
        {
            process.RunningJobs.Of(this).FindAll(job => job.IsStopped).ForEach(job => job.Ended.Block());
        }

        output.HandOver(isWanted: hasFinished);
        errors.HandOver(isWanted: hasFinished);
        lock (terminalLock)
        {
            terminal?.Dispose();
        }
    }

    private bool HasAllOutput() => output.HasEnded && errors.HasEnded;

    private void AwaitAll(List<Latch> latches, Deadline deadline) =>
        Thread.Waiter.Until(() => latches.TrueForAll(latch => latch.IsSet), latches, deadline);

    private void Drain()
    {
        output.Drain();
        errors.Drain();
    }

    private void Serve(Action request)
    {
        Drain();
        using Turn turn = GiveTurn();
        request();
    }

    private void CloseDescriptors()
    {
        process.Descriptors.CloseAll();
        output.Seal();
        errors.Seal();
    }

    /// <summary>A stretch of time in which the host runs.</summary>
    public readonly struct Turn(HostCall call, long allocatedBefore) : IDisposable
    {
        public void Dispose() => call.allocatedByHost += MemoryMeter.AllocatedByThread() - allocatedBefore;
    }
}
