using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform;

internal static class Threads
{
    private const int SmallStack = 256 * 1024;

    /// <summary>Runs work, which must not throw, on a thread that does not keep the process alive.</summary>
    /// <returns>What is set when the work is done.</returns>
    public static Latch Start(Action work, int stackSize = SmallStack, Latch? done = null)
    {
        done ??= new();
        Thread thread = new(Run, stackSize) { IsBackground = true, Name = "Typeset" };
        try
        {
            thread.Start();
        }
        catch (OutOfMemoryException)
        {
            throw new TypesetException(ErrorKind.LimitExceeded, "limit exceeded: the system allows no more threads");
        }

        return done;

        void Run()
        {
            work();
            done.Set();
        }
    }
}
