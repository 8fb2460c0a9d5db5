namespace Typeset.Core.Platform.Channels;

/// <summary>
/// A channel into an <see cref="Output"/>, such as PowerShell's pipeline or the text of a <c>$(...)</c>. Its own
/// thread writes there directly. Programs and other threads get a pipe, which that thread empties whenever it waits.
/// </summary>
internal class Sink(Output target) : Channel
{
    private Relay? relay;
    private bool isSealed;

    public override bool CanWrite => true;

    public Watch Watch => new(relay!.Pipe.ReadEnd, Writes: false);

    /// <summary>Whether everyone who could write through the pipe has closed it.</summary>
    public bool HasEnded => relay is null or { HasEnded: true };

    public override void Write(string text, Waiter waiter)
    {
        Drain();
        target.Write(text);
    }

    public override OpenFile ForProgram(Waiter waiter)
    {
        if (relay is null)
        {
            relay = new(waiter.Platform.Programs.CreatePipe(), waiter);
            waiter.Attach(this);
        }

        return relay.Pipe.WriteEnd;
    }

    public override Channel ForOtherThread(Waiter waiter) => ForProgram(waiter);

    /// <summary>Whether a channel is this one, or what others got in its place.</summary>
    public virtual bool Includes(Channel? channel) =>
        channel == this || (relay is not null && channel == relay.Pipe.WriteEnd);

    /// <summary>Its maker lets go of it, if it has not yet.</summary>
    public void Seal()
    {
        if (!isSealed)
        {
            isSealed = true;
            Release();
        }
    }

    /// <summary>Passes on what is in the pipe, but no more than it can hold, since its writer may never end.</summary>
    public void Drain()
    {
        int passed = OpenFile.BlockSize;
        while (PassBlock() == OpenFile.BlockSize && !HasEnded && passed < relay!.Pipe.ReadEnd.Capacity)
        {
            passed += OpenFile.BlockSize;
        }
    }

    /// <summary>Stops emptying the pipe, and gives its end to the caller if others may still write to it.</summary>
    public OpenFile? Abandon()
    {
        if (relay is not { HasEnded: false })
        {
            return null;
        }

        relay.HasEnded = true;
        relay.Owner.Detach(this);
        return relay.Pipe.ReadEnd;
    }

    protected override void Close() => relay?.Pipe.WriteEnd.Release();

    private int PassBlock()
    {
        if (relay is not { HasEnded: false }
            || relay.Pipe.ReadEnd.TryRead(relay.Block, relay.Block.Length) is not (>= 0 and int count))
        {
            return 0;
        }

        string text = relay.Decoder.Decode(relay.Block, count);
        if (count == 0)
        {
            Abandon()!.Release();
        }

        target.Write(text);
        return count;
    }

    private sealed record Relay(Pipe Pipe, Waiter Owner)
    {
        public byte[] Block => Owner.Block;

        public ChunkDecoder Decoder { get; } = new();

        public bool HasEnded { get; set; }
    }
}
