using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform.Managed;

/// <summary>A pipe within this process. It holds as much as the system's do, and then the writer waits.</summary>
/// <param name="changes">The lock of all pipes, which is pulsed at each change.</param>
internal sealed class MemoryPipe(object changes)
{
    private readonly byte[] bytes = new byte[OpenFile.BlockSize];
    private int first;
    private int length;
    private bool hasReader = true;
    private bool hasWriter = true;

    public static Pipe Create(object changes)
    {
        MemoryPipe pipe = new(changes);
        return new(new End(pipe, FileAccess.Read), new End(pipe, FileAccess.Write));
    }

    public static bool IsReady(Watch watch) => watch.File is not End { Pipe: var pipe } || (watch.Writes
        ? pipe.length < pipe.bytes.Length || !pipe.hasReader
        : pipe.length > 0 || !pipe.hasWriter);

    private int Change(Func<int> change)
    {
        lock (changes)
        {
            Monitor.PulseAll(changes);
            return change();
        }
    }

    private int Peek(byte[] block, int count)
    {
        count = Math.Min(count, length);
        Buffer.BlockCopy(bytes, first, block, 0, count);
        return count == 0 && hasWriter ? OpenFile.NotReady : count;
    }

    private int Skip(int count)
    {
        int taken = Math.Max(0, Math.Min(count, length));
        (first, length) = (first + taken, length - taken);
        return count;
    }

    private int Write(byte[] block, int start, int count)
    {
        count = hasReader ? Math.Min(count, bytes.Length - length) : throw new KilledException(Signals.BrokenPipe);
        if (first + length + count > bytes.Length)
        {
            Buffer.BlockCopy(bytes, first, bytes, 0, length);
            first = 0;
        }

        Buffer.BlockCopy(block, start, bytes, first + length, count);
        length += count;
        return count == 0 ? OpenFile.NotReady : count;
    }

    private sealed class End(MemoryPipe pipe, FileAccess access) : OpenFile(access)
    {
        public MemoryPipe Pipe { get; } = pipe;

        public override int TryRead(byte[] bytes, int count) => Pipe.Change(() => Pipe.Skip(Pipe.Peek(bytes, count)));

        public override int TryWrite(byte[] bytes, int start, int count) =>
            Pipe.Change(() => Pipe.Write(bytes, start, count));

        public override int? TryPeek(byte[] bytes) => Pipe.Change(() => Pipe.Peek(bytes, bytes.Length));

        public override void Skip(int count) => Pipe.Change(() => Pipe.Skip(count));

        protected override void Close() => Pipe.Change(() =>
        {
            (CanWrite ? ref Pipe.hasWriter : ref Pipe.hasReader) = false;
            return 0;
        });
    }
}
