using System.Runtime.InteropServices;

namespace Typeset.Core.Platform.Unix;

/// <summary>
/// Locks that belong to an open file and not to the process, of the kind that each system weighs against zsh's.
/// </summary>
internal static class FileLocks
{
    private const int Denied = 13;

    public static bool TryLock(int descriptor, bool isShared)
    {
        const int SetForOpenFile = 37;
        const int WithoutWaiting = 4;

        // Linux's struct flock starts with the type, 0 for reading and 1 for writing; zeros then mean the whole file.
        int result = HostPlatform.IsMac
            ? Posix.Lock(descriptor, (isShared ? 1 : 2) | WithoutWaiting)
            : Posix.Control(descriptor, SetForOpenFile, [isShared ? 0 : 1, 0, 0, 0]);
        int cause = result == 0 ? 0 : Marshal.GetLastWin32Error();
        return result == 0 || cause == Posix.WouldBlock || cause == Denied
            ? result == 0
            : throw FileErrors.FromNumber(cause);
    }
}
