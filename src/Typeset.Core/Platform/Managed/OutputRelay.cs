using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform.Managed;

/// <summary>Copies what a program writes, and tells when all of it has been passed on.</summary>
internal sealed class OutputRelay(Stream pipe, OpenFile output, Latch exited)
{
    private const double SecondsOfSilence = 1;

    private readonly Latch caughtUp = new();

    // It goes up before and after each write, so it is odd while the reader is slow.
    private int progress;

    public void Run(Waiter waiter)
    {
        // More than a pipe holds, so that the first read after the exit has all that the program wrote.
        byte[] block = new byte[OpenFile.BlockSize + 1];
        try
        {
            for (bool isLast = false; pipe.Read(block, 0, block.Length) is > 0 and int count; isLast = exited.IsSet)
            {
                Interlocked.Increment(ref progress);
                output.Write(block, count, waiter);
                Interlocked.Increment(ref progress);
                if (isLast)
                {
                    caughtUp.Set();
                }
            }
        }
        finally
        {
            caughtUp.Set();
        }
    }

    /// <summary>For after the exit. What the program left running may hold the pipe for any time.</summary>
    public void CatchUp()
    {
        for (int before = -1; before % 2 != 0 || before != Volatile.Read(ref progress);)
        {
            before = Volatile.Read(ref progress);
            if (caughtUp.Block(Deadline.After(SecondsOfSilence)))
            {
                return;
            }
        }
    }
}
