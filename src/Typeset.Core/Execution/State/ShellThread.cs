using System.Runtime.CompilerServices;
using Typeset.Core.Execution.Hosts;
using Typeset.Core.Execution.Jobs;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Execution.State;

/// <summary>What belongs to one thread of shell code: the host's own for the length of a call, or a job's.</summary>
internal sealed class ShellThread(HostCall hostCall, Job? job, CancellationToken stop) : IDisposable
{
    private const int CheckpointsBetweenPulses = 1 << 16;

    private MemoryMeter memory;
    private int seenCollections;
    private int untilPulse = CheckpointsBetweenPulses;
    private Waiter? waiter;
    private Attachments? attachments;

    public HostCall HostCall { get; } = hostCall;

    /// <summary>Null on the host's thread.</summary>
    public Job? Job { get; } = job;

    public CancellationToken Stop { get; } = stop;

    public Waiter Waiter => waiter ??= new(HostCall.Platform, Stop);

    public Attachments Attachments => attachments ??= new(Waiter);

    /// <summary>
    /// For a host that has no token to cancel: it is asked now and then, and throws if it is stopping.
    /// </summary>
    public Action? Pulse { get; set; }

    public void ResetMemory() => memory = default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Checkpoint()
    {
        Stop.ThrowIfCancellationRequested();
        if (--untilPulse == 0 || GC.CollectionCount(0) != seenCollections)
        {
            Inspect();
        }
    }

    /// <summary>For code that may never wait, while its jobs need their output taken.</summary>
    public void AttendToJobs()
    {
        if (HostCall.HasStartedJobs)
        {
            Waiter.Attend();
        }
    }

    public void Dispose()
    {
        attachments?.CloseSince(0);
        waiter?.Dispose();
    }

    private void Inspect()
    {
        if (untilPulse == 0)
        {
            untilPulse = CheckpointsBetweenPulses;
            Pulse?.Invoke();
        }

        seenCollections = GC.CollectionCount(0);
        memory.Check(HostCall.AllocatedByHost);
    }
}
