namespace Typeset.Core.Platform.Unix;

/// <summary>A change to the terminal's settings, which disposing takes back.</summary>
internal sealed class UnixTerminal(Action undo) : IDisposable
{
    private const int AtOnce = 0;
    private const int Echo = 0x8;

    /// <summary>.NET turns off echo and Enter for its own reading. Lending twice changes nothing.</summary>
    public static UnixTerminal Lend()
    {
        Posix.LendTerminal(1);
        return new(() => Posix.LendTerminal(0));
    }

    public static UnixTerminal? Change(int descriptor, bool hidesInput, bool takesKeys)
    {
        // c_lflag is the fourth field of struct termios, and macOS's fields are twice as wide.
        (int localFlags, int canonical) = HostPlatform.IsMac ? (24, 0x100) : (12, 0x2);
        byte[] before = new byte[256];
        if (Posix.GetTerminal(descriptor, before) != 0)
        {
            return null;
        }

        byte[] changed = [.. before];
        int flags = BitConverter.ToInt32(before, localFlags) & ~(hidesInput ? Echo : 0) & ~(takesKeys ? canonical : 0);
        BitConverter.GetBytes(flags).CopyTo(changed, localFlags);
        _ = Posix.SetTerminal(descriptor, AtOnce, changed);
        return new(() => _ = Posix.SetTerminal(descriptor, AtOnce, before));
    }

    public void Dispose() => undo();
}
