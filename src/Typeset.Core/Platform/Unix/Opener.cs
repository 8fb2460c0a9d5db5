using System.Runtime.InteropServices;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform.Unix;

/// <summary><c>open</c>, with each system's flags.</summary>
internal static class Opener
{
    private const int WriteOnly = 1;
    private const int ReadWrite = 2;

    private static readonly Flags Known = HostPlatform.IsMac
        ? new(
            Create: 0x200,
            Exclusive: 0x800,
            Truncate: 0x400,
            Append: 0x8,
            NoWait: 0x4,
            CloseOnExec: 0x1000000,
            NoTerminal: 0x20000)
        : new(
            Create: 0x40,
            Exclusive: 0x80,
            Truncate: 0x200,
            Append: 0x400,
            NoWait: 0x800,
            CloseOnExec: 0x80000,
            NoTerminal: 0x100);

    public static int Open(byte[] name, OpenMode mode, int permissions) =>
        TryOpen(name, mode, permissions) is >= 0 and int descriptor ? descriptor : throw Posix.LastError();

    /// <returns>A negative number after a failure.</returns>
    public static int TryOpen(byte[] name, OpenMode mode, int permissions) => Call(name, FlagsOf(mode), permissions);

    /// <summary>
    /// The call blocks until the other end is opened, so another thread makes it, and a stop stands in for that end.
    /// </summary>
    public static int OpenFifo(byte[] name, OpenMode mode, Waiter waiter)
    {
        (int descriptor, int failure) = (-1, 0);
        Latch opened = Threads.Start(() =>
            (descriptor, failure) = (Call(name, FlagsOf(mode), 0), Marshal.GetLastWin32Error()));
        try
        {
            waiter.Until(opened);
        }
        catch
        {
            int otherEnd = Call(name, ReadWrite | Known.NoWait, 0);
            if (opened.Block(Deadline.After(1)))
            {
                _ = Posix.Close(descriptor);
            }

            _ = Posix.Close(otherEnd);
            throw;
        }

        return descriptor >= 0 ? descriptor : throw FileErrors.FromNumber(failure);
    }

    private static int FlagsOf(OpenMode mode) => mode switch
    {
        OpenMode.Read => 0,
        OpenMode.ReadWrite => ReadWrite | Known.Create,
        OpenMode.Truncate => WriteOnly | Known.Create | Known.Truncate,
        OpenMode.Append => WriteOnly | Known.Create | Known.Append,
        _ => WriteOnly | Known.Create | Known.Exclusive,
    };

    private static int Call(byte[] name, int flags, int permissions)
    {
        const int LargeFileOn32BitArm = 0x20000;
        bool isAppleArm = HostPlatform.IsMac && RuntimeInformation.ProcessArchitecture == Architecture.Arm64;
        flags |= Known.CloseOnExec | Known.NoTerminal | (Environment.Is64BitProcess ? 0 : LargeFileOn32BitArm);
        int descriptor;
        do
        {
            descriptor = isAppleArm
                ? Posix.OpenOnAppleArm(name, flags, 0, 0, 0, 0, 0, 0, permissions)
                : Posix.Open(name, flags, permissions);
        }
        while (descriptor < 0 && Marshal.GetLastWin32Error() == Posix.Interrupted);
        return descriptor;
    }

    private sealed record Flags(
        int Create, int Exclusive, int Truncate, int Append, int NoWait, int CloseOnExec, int NoTerminal);
}
