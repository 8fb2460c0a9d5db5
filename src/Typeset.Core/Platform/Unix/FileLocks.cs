using System.Runtime.InteropServices;

namespace Typeset.Core.Platform.Unix;

/// <summary>
/// Locks that belong to an open file and not to the process, of the kind that each system weighs against zsh's.
/// </summary>
internal static class FileLocks
{
    private const int Denied = 13;

    private enum Request
    {
        Shared,
        Exclusive,
        Release,
    }

    public static bool TryLock(int descriptor, bool isShared)
    {
        int result = Ask(descriptor, isShared ? Request.Shared : Request.Exclusive);
        int cause = result == 0 ? 0 : Marshal.GetLastWin32Error();
        return result == 0 || cause == Posix.WouldBlock || cause == Denied
            ? result == 0
            : throw FileErrors.FromNumber(cause);
    }

    public static void Unlock(int descriptor) => _ = Ask(descriptor, Request.Release);

    private static int Ask(int descriptor, Request request)
    {
        const int SetForOpenFile = 37;
        const int WithoutWaiting = 4;

        int operationOnMac = request switch { Request.Shared => 1, Request.Exclusive => 2, _ => 8 };

        // Linux's struct flock starts with the type, numbered as Request is; zeros then mean the whole file.
        return HostPlatform.IsMac
            ? Posix.Lock(descriptor, operationOnMac | WithoutWaiting)
            : Posix.Control(descriptor, SetForOpenFile, [(long)request, 0, 0, 0]);
    }
}
