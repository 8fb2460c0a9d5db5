using System.Runtime.InteropServices;

namespace Typeset.Core.Platform.Windows;

/// <summary>A file on Windows that is its owner's alone from the start. .NET Standard has no access lists.</summary>
internal static class PrivateFile
{
    public static FileStream Create(string path)
    {
        // Nothing is inherited from the folder, and the user and the system have all rights.
        Win32.Check(ParseSecurity($"D:P(A;;FA;;;{UserId()})(A;;FA;;;SY)", revision: 1, out nint descriptor, size: 0));
        try
        {
            const int Rights = Win32.WriteAccess | Win32.ReadAttributes;
            return new(Win32.Open(path, Rights, FileMode.CreateNew, descriptor), FileAccess.Write);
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
                : throw Win32.LastError();
        }
        finally
        {
            Marshal.FreeHGlobal(facts);
            Marshal.FreeHGlobal(text);
        }
    }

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
}
