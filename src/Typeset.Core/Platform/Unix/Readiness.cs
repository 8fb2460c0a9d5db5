using System.Runtime.InteropServices;

namespace Typeset.Core.Platform.Unix;

/// <summary>
/// Waits for descriptors, with <c>select</c>. On macOS <c>poll</c> cannot watch <c>/dev/tty</c>, never reports the end
/// of a FIFO, and reports a descriptor that is listed twice only once.
/// </summary>
internal static class Readiness
{
    /// <summary>Tells which are ready. After a failure all count as ready, so that their use shows its cause.</summary>
    /// <param name="wanted">A negative descriptor is always ready.</param>
    public static bool[] Of((int Descriptor, bool Writes)[] wanted, int milliseconds)
    {
        int count = 0;
        foreach ((int descriptor, _) in wanted)
        {
            (count, milliseconds) = (Math.Max(count, descriptor + 1), descriptor < 0 ? 0 : milliseconds);
        }

        // A set has a bit for each descriptor, in whole words. The call itself knows no FD_SETSIZE.
        (long[] reading, long[] writing) = (new long[(count / 64) + 1], new long[(count / 64) + 1]);
        foreach ((int descriptor, bool writes) in wanted)
        {
            (writes ? writing : reading)[Math.Max(descriptor, 0) / 64] |= descriptor < 0 ? 0 : 1L << descriptor;
        }

        nint[]? time = milliseconds < 0 ? null : [milliseconds / 1000, milliseconds % 1000 * 1000];
        int found = HostPlatform.IsMac
            ? Posix.SelectOnMac(count, reading, writing, 0, time)
            : Posix.Select(count, reading, writing, 0, time);
        bool isInterrupted = found < 0 && Marshal.GetLastWin32Error() == Posix.Interrupted;
        bool[] ready = new bool[wanted.Length];
        for (int i = 0; i < ready.Length && !isInterrupted; i++)
        {
            (int descriptor, bool writes) = wanted[i];
            ready[i] = descriptor < 0 || ((writes ? writing : reading)[descriptor / 64] & (1L << descriptor)) != 0;
        }

        return ready;
    }
}
