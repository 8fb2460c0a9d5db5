using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Typeset.Core.Platform.Managed;

/// <summary>A file on Windows that is its owner's alone from the start. .NET Standard has no access lists.</summary>
internal static class PrivateFile
{
    private const int Write = 0x40000000;

    public static FileStream Create(string path)
    {
        // Nothing is inherited from the folder, and the user and the system have all rights.
        if (!ParseSecurity($"D:P(A;;FA;;;{UserId()})(A;;FA;;;SY)", revision: 1, out nint descriptor, size: 0))
        {
            throw LastError();
        }

        try
        {
            Security security = new() { Size = Marshal.SizeOf<Security>(), Descriptor = descriptor };
            SafeFileHandle file =
                CreateFile(path, Write, FileShare.None, ref security, FileMode.CreateNew, FileAttributes.Normal, 0);
            return file.IsInvalid ? throw LastError() : new FileStream(file, FileAccess.Write);
        }
        finally
        {
            Marshal.FreeHGlobal(descriptor);
        }
    }

    private static string UserId()
    {
        const int OwnToken = -4;
        const int User = 1;
        const int Room = 256;
        (nint facts, nint text) = (Marshal.AllocHGlobal(Room), 0);
        try
        {
            return ReadToken(OwnToken, User, facts, Room, out _) && SpellId(Marshal.ReadIntPtr(facts), out text)
                ? Marshal.PtrToStringUni(text)
                : throw LastError();
        }
        finally
        {
            Marshal.FreeHGlobal(facts);
            Marshal.FreeHGlobal(text);
        }
    }

    private static Exception LastError() => Marshal.GetExceptionForHR(Marshal.GetHRForLastWin32Error()) switch
    {
        IOException error => error,
        UnauthorizedAccessException error => error,
        var other => new IOException(other.Message, other),
    };

    [DllImport(
        "advapi32",
        EntryPoint = "ConvertStringSecurityDescriptorToSecurityDescriptorW",
        CharSet = CharSet.Unicode,
        SetLastError = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern bool ParseSecurity(string text, int revision, out nint descriptor, nint size);

    [DllImport("advapi32", EntryPoint = "GetTokenInformation", SetLastError = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern bool ReadToken(nint token, int kind, nint facts, int room, out int size);

    [DllImport("advapi32", EntryPoint = "ConvertSidToStringSidW", SetLastError = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern bool SpellId(nint id, out nint text);

    [DllImport("kernel32", EntryPoint = "CreateFileW", CharSet = CharSet.Unicode, SetLastError = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern SafeFileHandle CreateFile(
        string path, int access, FileShare share, ref Security security, FileMode mode, FileAttributes attributes,
        nint template);

    [StructLayout(LayoutKind.Sequential)]
    private struct Security
    {
        public int Size;
        public nint Descriptor;
        public int IsInherited;
    }
}
