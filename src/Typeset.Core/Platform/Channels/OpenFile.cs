using Typeset.Core.Text;

namespace Typeset.Core.Platform.Channels;

internal readonly record struct Pipe(OpenFile ReadEnd, OpenFile WriteEnd)
{
    public void Release()
    {
        ReadEnd.Release();
        WriteEnd.Release();
    }
}

/// <summary>A file, a device or one end of a pipe. Any thread may use it, and a stop ends any wait for it.</summary>
internal abstract class OpenFile(FileAccess access) : Channel
{
    public const int BlockSize = 64 * 1024;

    /// <summary>The result of a transfer that would have to wait.</summary>
    public const int NotReady = -1;

    private Lookahead? lookahead;

    public override bool CanWrite => (access & FileAccess.Write) != 0;

    public override OpenFile? Source => (access & FileAccess.Read) != 0 ? this : null;

    /// <summary>The most that may be waiting in it, if it is a pipe.</summary>
    public virtual int Capacity => BlockSize;

    public Lookahead Lookahead => lookahead ?? LazyInitializer.EnsureInitialized(ref lookahead, () => new(this))!;

    /// <summary>Reads what is at hand: 0 at the end, or <see cref="NotReady"/>.</summary>
    public abstract int TryRead(byte[] bytes, int count);

    /// <summary>Writes what fits, or gives <see cref="NotReady"/>.</summary>
    public abstract int TryWrite(byte[] bytes, int start, int count);

    /// <summary>As <see cref="TryRead"/>, but leaves the bytes to be read again; null if this file cannot.</summary>
    public abstract int? TryPeek(byte[] bytes);

    /// <summary>Passes over bytes that were peeked at.</summary>
    public abstract void Skip(int count);

    /// <summary>Locks the whole file. False if a lock of another's is in the way.</summary>
    public virtual bool TryLock(bool isShared) => throw TypesetException.Unsupported("locking a file on this system");

    /// <summary>Closing is not enough: a program that another thread starts shares the file for a moment.</summary>
    public virtual void Unlock()
    {
    }

    /// <summary>Waits for some bytes; 0 at the end.</summary>
    public int Read(byte[] bytes, Waiter waiter)
    {
        lookahead?.Settle();
        waiter.Stop.ThrowIfCancellationRequested();
        int count;
        while ((count = TryRead(bytes, bytes.Length)) == NotReady)
        {
            waiter.Until(new Watch(this, Writes: false));
        }

        return count;
    }

    public byte[] ReadAll(Waiter waiter, Limit limit)
    {
        using MemoryStream content = new();
        byte[] block = new byte[BlockSize / 4];
        for (int count; (count = Read(block, waiter)) > 0;)
        {
            limit.Check(content.Length + count);
            content.Write(block, 0, count);
        }

        return content.ToArray();
    }

    /// <summary>A target that fails, as on a full disk, is left out while another still takes the bytes.</summary>
    public void CopyTo(IReadOnlyList<OpenFile> targets, Waiter waiter)
    {
        List<OpenFile> working = [.. targets];
        byte[] block = new byte[BlockSize];
        for (int count; (count = Read(block, waiter)) > 0;)
        {
            foreach (OpenFile target in working.ToArray())
            {
                try
                {
                    target.Write(block, count, waiter);
                }
                catch (TypesetException error) when (error.Kind == ErrorKind.FileError && working.Count > 1)
                {
                    working.Remove(target);
                }
            }
        }
    }

    public override void Write(string text, Waiter waiter)
    {
        byte[] bytes = Utf8Text.Encode(text);
        Write(bytes, bytes.Length, waiter);
    }

    public void Write(byte[] bytes, int count, Waiter waiter)
    {
        lookahead?.Settle();
        for (int done = 0; done < count;)
        {
            int written = TryWrite(bytes, done, count - done);
            if (written == NotReady)
            {
                waiter.Until(new Watch(this, Writes: true));
            }

            done += Math.Max(written, 0);
        }
    }

    public override OpenFile ForProgram(Waiter waiter)
    {
        lookahead?.Settle();
        return this;
    }

    // A program that was started earlier may share the file, and go on where the builtins left off.
    protected override void Close() => lookahead?.Settle();
}
