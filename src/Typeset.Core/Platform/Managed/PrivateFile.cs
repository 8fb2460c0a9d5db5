using System.ComponentModel;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Typeset.Core.Platform.Managed;

/// <summary>A file on Windows that is its owner's alone from the start. .NET Standard has no access lists.</summary>
internal static class PrivateFile
{
    // Nothing is inherited from the folder, and the owner and the system have all rights.
    private const string OnlyOwner = "D:P(A;;FA;;;OW)(A;;FA;;;SY)";
    private const int Write = 0x40000000;

    public static FileStream Create(string path)
    {
        if (!ParseSecurity(OnlyOwner, revision: 1, out nint descriptor, size: 0))
        {
            throw LastError();
        }

        try
        {
            Security security = new() { Size = Marshal.SizeOf<Security>(), Descriptor = descriptor };
            SafeFileHandle file = CreateFile(path, Write, FileShare.None, ref security, FileMode.CreateNew, FileAttributes.Normal, 0);
            return file.IsInvalid ? throw LastError() : new FileStream(file, FileAccess.Write);
        }
        finally
        {
            Marshal.FreeHGlobal(descriptor);
        }
    }

    private static Exception LastError() => Marshal.GetExceptionForHR(Marshal.GetHRForLastWin32Error()) is { } error and not COMException
        ? error
        : new IOException(new Win32Exception().Message);

    [DllImport("advapi32", EntryPoint = "ConvertStringSecurityDescriptorToSecurityDescriptorW", CharSet = CharSet.Unicode, SetLastError = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern bool ParseSecurity(string text, int revision, out nint descriptor, nint size);

    [DllImport("kernel32", EntryPoint = "CreateFileW", CharSet = CharSet.Unicode, SetLastError = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern SafeFileHandle CreateFile(
        string path, int access, FileShare share, ref Security security, FileMode mode, FileAttributes attributes, nint template);

    [StructLayout(LayoutKind.Sequential)]
    private struct Security
    {
        public int Size;
        public nint Descriptor;
        public int IsInherited;
    }
}
