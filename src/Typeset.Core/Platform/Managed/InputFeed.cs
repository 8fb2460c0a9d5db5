using System.IO.Pipes;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform.Managed;

/// <summary>
/// Gives a program its input so that what it does not read is left for the next command. Windows can tell when a pipe
/// has been emptied, and only then does a piece count as taken.
/// </summary>
internal static class InputFeed
{
    // A program that asks a question reads one line. One that reads on is soon given whole blocks.
    private const int SingleLines = 100;

    public static void Run(OpenFile input, Stream program, Waiter waiter)
    {
        byte[] block = new byte[OpenFile.BlockSize];
        if (!HostPlatform.IsWindows || program is not PipeStream pipe || input.TryPeek(block) is null)
        {
            input.CopyTo([new StreamFile(program, FileAccess.Write)], waiter);
            return;
        }

        for (long pieces = 0; Peek(input, block, waiter) is > 0 and int count; pieces++)
        {
            int lineEnd = pieces < SingleLines ? Array.IndexOf(block, (byte)'\n', 0, count) : -1;
            int length = lineEnd < 0 ? count : lineEnd + 1;
            pipe.Write(block, 0, length);
            pipe.WaitForPipeDrain();
            input.Skip(length);
        }
    }

    private static int Peek(OpenFile input, byte[] block, Waiter waiter)
    {
        waiter.Until(new Watch(input, Writes: false));
        return input.TryPeek(block) is >= 0 and int count ? count : Peek(input, block, waiter);
    }
}
