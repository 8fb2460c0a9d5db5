namespace Typeset.Core.Platform.Channels;

/// <summary>A file, and the direction in which someone wants to use it.</summary>
internal readonly record struct Watch(OpenFile File, bool Writes);

/// <summary>
/// The one place where a thread of shell code blocks. While it waits it can be stopped, it empties its
/// <see cref="Sink"/>s, and it runs what other threads have asked of it, so that no two of them wait for each other.
/// </summary>
internal sealed class Waiter(IPlatform platform, CancellationToken stop) : IDisposable
{
    private readonly List<Sink> sinks = [];
    private readonly Queue<Action> errands = new();

    // A byte in this pipe ends the wait for files. It is made at the first wait.
    private Pipe? bell;
    private CancellationTokenRegistration stopRings;
    private bool isRung;
    private bool isDisposed;

    public IPlatform Platform { get; } = platform;

    public CancellationToken Stop { get; } = stop;

    /// <summary>For its sinks to read into, each of which is done with the bytes before it passes them on.</summary>
    public byte[] Block => field ??= new byte[OpenFile.BlockSize];

    public void Attach(Sink sink) => sinks.Add(sink);

    public void Detach(Sink sink) => sinks.Remove(sink);

    /// <summary>Any thread may call it.</summary>
    public void Wake()
    {
        lock (errands)
        {
            if (!isRung && bell is { } pipe)
            {
                isRung = pipe.WriteEnd.TryWrite([0], 0, 1) > 0;
            }
        }
    }

    /// <summary>Has this waiter's thread run an action at its next wait. False if it will never wait again.</summary>
    public bool Post(Action errand)
    {
        lock (errands)
        {
            if (!isDisposed)
            {
                errands.Enqueue(errand);
                Wake();
            }

            return !isDisposed;
        }
    }

    /// <returns>False if the deadline came first.</returns>
    public bool Until(Watch watch, Deadline deadline = default)
    {
        do
        {
            if (Pause(watch, deadline.Milliseconds))
            {
                return true;
            }
        }
        while (!deadline.HasPassed);
        return false;
    }

    public bool Until(Latch latch, Deadline deadline = default) => Until(() => latch.IsSet, [latch], deadline);

    /// <summary>Waits for a condition that changes only when one of the latches is set, or a sink is emptied.</summary>
    public bool Until(Func<bool> holds, IEnumerable<Latch> latches, Deadline deadline = default)
    {
        if (holds())
        {
            return true;
        }

        OpenBell();
        latches.ToList().ForEach(latch => latch.Notify(this));
        while (!holds() && !deadline.HasPassed)
        {
            Pause(null, deadline.Milliseconds);
        }

        return holds();
    }

    /// <summary>Does what a wait would do, without waiting.</summary>
    public void Attend() => Pause(null, 0);

    /// <summary>Errands that are left run now, since their threads wait for them.</summary>
    public void Dispose()
    {
        stopRings.Dispose();
        lock (errands)
        {
            bell?.Release();
            (bell, isDisposed) = (null, true);
        }

        RunErrands();
    }

    private OpenFile OpenBell()
    {
        if (bell is not { } pipe)
        {
            pipe = Platform.Programs.CreatePipe();
            lock (errands)
            {
                bell = pipe;
                isRung = errands.Count > 0 && pipe.WriteEnd.TryWrite([0], 0, 1) > 0;
            }

            stopRings = Stop.Register(Wake);
        }

        return pipe.ReadEnd;
    }

    /// <returns>Whether the watched file is ready.</returns>
    private bool Pause(Watch? watched, int milliseconds)
    {
        OpenFile ring = OpenBell();
        Stop.ThrowIfCancellationRequested();
        Sink[] open = [.. sinks];
        Watch[] watches =
            [.. Array.ConvertAll(open, sink => sink.Watch), new(ring, Writes: false), watched ?? new(ring, false)];
        bool[] ready = Platform.Programs.Poll(watches, milliseconds);
        Stop.ThrowIfCancellationRequested();
        for (int i = 0; i < open.Length; i++)
        {
            if (ready[i])
            {
                open[i].Drain();
            }
        }

        if (ready[open.Length])
        {
            lock (errands)
            {
                ring.TryRead(new byte[1], 1);
                isRung = false;
            }

            RunErrands();
        }

        return watched is not null && ready[open.Length + 1];
    }

    private void RunErrands()
    {
        while (NextErrand() is { } errand)
        {
            errand();
        }
    }

    private Action? NextErrand()
    {
        lock (errands)
        {
            return errands.Count > 0 ? errands.Dequeue() : null;
        }
    }
}
