using System.Runtime.InteropServices;
using Typeset.Core.Text;

namespace Typeset.Core.Platform;

/// <summary>A Unix pipe between this process and a program.</summary>
internal abstract class Pipe : IDisposable
{
    protected const int Closed = -1;
    protected const short Readable = 1;
    protected const short Writable = 4;
    private const int CloseOnExec = 0x10;

    private readonly int[] ends = new int[2];

    protected Pipe()
    {
        if (Posix.Pipe(ends, CloseOnExec) != 0)
        {
            throw Posix.LastError();
        }
    }

    public int ReadEnd => ends[0];

    public int WriteEnd => ends[1];

    /// <summary>What must happen before <see cref="Transfer"/> can go ahead without blocking.</summary>
    public abstract Posix.PollRequest Interest { get; }

    public abstract void Transfer();

    public void CloseWriteEnd() => Close(ref ends[1]);

    public void Dispose()
    {
        CloseReadEnd();
        CloseWriteEnd();
    }

    protected void CloseReadEnd() => Close(ref ends[0]);

    protected int Read(byte[] chunk)
    {
        while (true)
        {
            var count = (int)Posix.Read(ReadEnd, chunk, chunk.Length);
            if (count >= 0 || Marshal.GetLastWin32Error() != Posix.Interrupted)
            {
                return Math.Max(count, 0);
            }
        }
    }

    private static void Close(ref int descriptor)
    {
        if (descriptor != Closed)
        {
            _ = Posix.Close(descriptor);
            descriptor = Closed;
        }
    }
}

/// <summary>Carries what a program writes to an <see cref="Output"/>.</summary>
internal sealed class OutputPipe(Output target) : Pipe
{
    private readonly byte[] chunk = new byte[ChunkDecoder.ChunkSize];
    private readonly ChunkDecoder decoder = new();

    public bool IsOpen => ReadEnd != Closed;

    public override Posix.PollRequest Interest => new() { Descriptor = ReadEnd, Wanted = Readable };

    public override void Transfer()
    {
        var count = Read(chunk);
        if (count == 0)
        {
            CloseReadEnd();
        }

        if (decoder.Decode(chunk, count) is { Length: > 0 } text)
        {
            target.Write(text);
        }
    }
}

/// <summary>Feeds an <see cref="Input"/> to a program. This process keeps the read end, to take back what the program leaves.</summary>
internal sealed class InputPipe(Input source) : Pipe
{
    // The most that POSIX promises a writable pipe will take without blocking.
    private const int SafeWrite = 512;

    private byte[] pending = [];
    private int sent;

    public override Posix.PollRequest Interest => new() { Descriptor = WriteEnd, Wanted = Writable };

    public override void Transfer()
    {
        if (sent == pending.Length)
        {
            (pending, sent) = (Utf8Text.Encode(source.ReadSome()), 0);
        }

        if (pending.Length == 0)
        {
            CloseWriteEnd();
            return;
        }

        do
        {
            sent += Math.Max(0, (int)Posix.Write(WriteEnd, ref pending[sent], Math.Min(SafeWrite, pending.Length - sent)));
        }
        while (sent < pending.Length && Posix.Poll([Interest], 1, 0) > 0);
    }

    public void ReturnUnread()
    {
        CloseWriteEnd();
        using var unread = new MemoryStream();
        var chunk = new byte[ChunkDecoder.ChunkSize];
        for (int count; (count = Read(chunk)) > 0;)
        {
            unread.Write(chunk, 0, count);
        }

        unread.Write(pending, sent, pending.Length - sent);
        source.Unread(Utf8Text.Decode(unread.ToArray()));
    }
}
