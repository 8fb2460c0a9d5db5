namespace Typeset.Core.Platform.Unix;

/// <summary>Reads the umask. Its own call does so only by changing it, for every thread of the process.</summary>
internal static class Umasks
{
    private const int AllBits = 0b111_111_111;

    private static readonly object Changing = new();

    public static int Read() => ProcessFacts.Field("self", "Umask") is { } octal
        ? Convert.ToInt32(octal, 8)
        : OfNewFile() ?? ByChanging();

    public static void Write(int mask)
    {
        lock (Changing)
        {
            _ = Posix.SetUmask(mask);
        }
    }

    private static int? OfNewFile()
    {
        byte[] name = Posix.CString(Paths.NewTemporary());
        int descriptor = Posix.IsKnown ? Opener.TryOpen(name, OpenMode.CreateNew, AllBits) : -1;
        if (descriptor < 0)
        {
            return null;
        }

        int failure = Posix.Stat(descriptor, out Posix.FileStatus status);
        _ = Posix.Close(descriptor) + Posix.Unlink(name);
        return failure == 0 ? AllBits & ~status.Mode : null;
    }

    // For that moment it is the strictest that still works.
    private static int ByChanging()
    {
        lock (Changing)
        {
            int mask = Posix.SetUmask(0b000_111_111) & AllBits;
            _ = Posix.SetUmask(mask);
            return mask;
        }
    }
}
