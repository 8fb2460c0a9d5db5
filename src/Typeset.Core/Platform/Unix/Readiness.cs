using System.Runtime.InteropServices;

namespace Typeset.Core.Platform.Unix;

/// <summary>
/// Waits for descriptors, with <c>select</c>. On macOS <c>poll</c> cannot watch <c>/dev/tty</c>, never reports the end
/// of a FIFO, and reports a descriptor that is listed twice only once. After a failure every descriptor counts as
/// ready, so that its use shows the cause.
/// </summary>
internal static class Readiness
{
    private static readonly nint[] NoTime = [0, 0];

    public static bool Has(int descriptor, bool writes)
    {
        long[] set = SetFor(descriptor + 1);
        set[descriptor / 64] = BitOf(descriptor);
        return Select(descriptor + 1, writes ? null : set, writes ? set : null, NoTime) && set[descriptor / 64] != 0;
    }

    /// <param name="wanted">A negative descriptor is always ready.</param>
    public static bool[] Of((int Descriptor, bool Writes)[] wanted, int milliseconds)
    {
        int count = 0;
        foreach ((int descriptor, _) in wanted)
        {
            (count, milliseconds) = (Math.Max(count, descriptor + 1), descriptor < 0 ? 0 : milliseconds);
        }

        (long[] reading, long[] writing) = (SetFor(count), SetFor(count));
        foreach ((int descriptor, bool writes) in wanted)
        {
            (writes ? writing : reading)[descriptor / 64] |= BitOf(descriptor);
        }

        nint[]? time = milliseconds < 0 ? null : [milliseconds / 1000, milliseconds % 1000 * 1000];
        bool hasAnswer = Select(count, reading, writing, time);
        return Array.ConvertAll(wanted, each => each.Descriptor < 0
            || (hasAnswer && ((each.Writes ? writing : reading)[each.Descriptor / 64] & BitOf(each.Descriptor)) != 0));
    }

    // It has a bit for each descriptor, in whole words. The call itself knows no FD_SETSIZE.
    private static long[] SetFor(int count) => new long[(count / 64) + 1];

    private static long BitOf(int descriptor) => descriptor < 0 ? 0 : 1L << (descriptor % 64);

    /// <returns>False if a signal came first.</returns>
    private static bool Select(int count, long[]? reading, long[]? writing, nint[]? time)
    {
        int found = HostPlatform.IsMac
            ? Posix.SelectOnMac(count, reading, writing, 0, time)
            : Posix.Select(count, reading, writing, 0, time);
        return found >= 0 || Marshal.GetLastWin32Error() != Posix.Interrupted;
    }
}
