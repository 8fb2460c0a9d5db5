using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform.Managed;

/// <param name="Pipes">For descriptors 0 to 2, this end of a pipe; null where the program has the file itself.</param>
/// <param name="AwaitStatus">To be called once.</param>
internal sealed record Launched(int Id, IReadOnlyList<Stream?> Pipes, Func<int> AwaitStatus);

/// <summary>A program whose pipes threads copy to and from.</summary>
internal sealed class ManagedChild : Child
{
    private const double SecondsOfGrace = 1;

    private readonly IProgramRunner runner;
    private readonly Latch exited = new();
    private volatile bool lostItsReader;

    public ManagedChild(Launched program, OpenFile?[] files, IProgramRunner runner)
        : base(program.Id)
    {
        this.runner = runner;
        CancellationTokenSource stopFeeding = new();
        Latch? feeding = program.Pipes[0] is { } input ? Feed(files[0]!, input, stopFeeding.Token) : null;
        List<OutputRelay> relays =
        [
            .. from descriptor in Enumerable.Range(1, 2)
               where program.Pipes[descriptor] is not null
               select Relay(program.Pipes[descriptor]!, files[descriptor]!),
        ];
        Threads.Start(Wait, done: Ended);

        void Wait()
        {
            int status = program.AwaitStatus();
            Status = lostItsReader ? Signals.StatusAfter(Signals.BrokenPipe) : status;
            WasInterrupted = status == Signals.StatusAfter(Signals.Interrupt);
            exited.Set();
            stopFeeding.Cancel();
            feeding?.Block(Deadline.After(SecondsOfGrace));
            relays.ForEach(relay => relay.CatchUp());
        }
    }

    public override void Terminate()
    {
        // Its id may be another process's by now.
        if (!exited.IsSet)
        {
            ProcessTree.End(Id);
        }
    }

    private static bool MeansOtherEndHasGone(Exception error) =>
        error is TypesetException or KilledException or IOException or OperationCanceledException
            or ObjectDisposedException;

    private Latch Feed(OpenFile input, Stream pipe, CancellationToken stop) =>
        Copy(input, pipe, waiter => InputFeed.Run(input, pipe, waiter), stop);

    private OutputRelay Relay(Stream pipe, OpenFile output)
    {
        OutputRelay relay = new(pipe, output, exited);
        Copy(output, pipe, relay.Run, CancellationToken.None);
        return relay;
    }

    // Letting go of both ends is what tells either side that the other has gone.
    private Latch Copy(OpenFile shared, Stream pipe, Action<Waiter> copy, CancellationToken stop)
    {
        StreamFile ownEnd = new(pipe, FileAccess.ReadWrite);
        shared.Hold();
        return Threads.Start(() =>
        {
            using Waiter waiter = new(HostPlatform.Create() with { Programs = runner }, stop);
            bool isPipeBroken = false;
            try
            {
                copy(waiter);
            }
            catch (Exception error) when (MeansOtherEndHasGone(error))
            {
                isPipeBroken = error is KilledException;
            }

            shared.Release();
            ownEnd.Release();

            // Windows has no SIGPIPE, and many of its programs write on for ever when nobody reads.
            if (isPipeBroken && !exited.Block(Deadline.After(SecondsOfGrace)))
            {
                lostItsReader = true;
                Terminate();
            }
        });
    }
}
