namespace Typeset.Core.Platform.Channels;

/// <summary>
/// What a descriptor refers to. Most are the system's own files and pipes, which programs get as they are. The rest
/// live in memory, and become real only when a program needs them. A channel closes when its last holder lets go.
/// </summary>
internal abstract class Channel
{
    private int holders = 1;

    public bool IsClosed => Volatile.Read(ref holders) == 0;

    public virtual bool IsTerminal => false;

    public virtual bool CanWrite => false;

    /// <summary>Where builtins read it; null if it is not for reading.</summary>
    public virtual OpenFile? Source => null;

    public Channel Hold()
    {
        Interlocked.Increment(ref holders);
        return this;
    }

    public void Release()
    {
        if (Interlocked.Decrement(ref holders) == 0)
        {
            Close();
        }
    }

    public virtual void Write(string text, Waiter waiter) => throw FileErrors.Because(FileErrors.BadDescriptor);

    /// <summary>The file that a program gets. It lasts as long as the channel.</summary>
    public abstract OpenFile ForProgram(Waiter waiter);

    /// <summary>What another thread may use in its place.</summary>
    public virtual Channel ForOtherThread(Waiter waiter) => this;

    protected virtual void Close()
    {
    }
}
