using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Typeset.Core.Platform.Windows;

/// <summary>Windows' calls for files and processes.</summary>
internal static class Win32
{
    public const int ReadAccess = 0x120089;
    public const int WriteAccess = 0x120196;

    /// <summary>Without the right to write elsewhere, each write goes to the end in one step.</summary>
    public const int AppendAccess = WriteAccess & ~2;

    private const string Kernel = "kernel32";

    /// <summary>The failure of the last call, in the shell's words.</summary>
    public static TypesetException LastError() => Marshal.GetLastWin32Error() switch
    {
        2 or 3 or 123 or 267 => FileErrors.Because(FileErrors.Missing),
        5 => FileErrors.Because(FileErrors.Denied),
        80 => FileErrors.Because("file exists"),
        193 or 216 => FileErrors.Because("not a program that Windows can run"),
        var other => FileErrors.FromNumber(other),
    };

    public static void Check(bool succeeded)
    {
        if (!succeeded)
        {
            throw LastError();
        }
    }

    /// <param name="security">A security descriptor for a new file; 0 to inherit the folder's.</param>
    public static SafeFileHandle Open(string path, int access, FileMode mode, nint security = 0)
    {
        // Only with a prefix may a path be longer.
        const int LongestPlainPath = 259;
        string full = path == Paths.NullDevice ? "NUL"
            : path.Length <= LongestPlainPath ? path
            : FileErrors.Translate(() => Path.GetFullPath(path)) switch
            {
                ['\\', '\\', '?' or '.', '\\', ..] prefixed => prefixed,
                ['\\', '\\', ..] share => @"\\?\UNC" + share.Substring(1),
                var local => @"\\?\" + local,
            };
        Security attributes = new() { Size = Marshal.SizeOf<Security>(), Descriptor = security };
        SafeFileHandle file = CreateFile(
            full, access, FileShare.ReadWrite | FileShare.Delete, ref attributes, mode, FileAttributes.Normal, 0);
        return file.IsInvalid ? throw LastError() : file;
    }

    [DllImport(Kernel, SetLastError = true)]
    public static extern bool ReadFile(SafeHandle file, byte[] bytes, int count, out int done, nint overlapped = 0);

    [DllImport(Kernel, SetLastError = true)]
    public static extern bool WriteFile(SafeHandle file, ref byte first, int count, out int done, nint overlapped = 0);

    [DllImport(Kernel, EntryPoint = "SetFilePointerEx", SetLastError = true)]
    public static extern bool Seek(SafeHandle file, long distance, out long position, SeekOrigin origin);

    [DllImport(Kernel)]
    public static extern int GetFileType(SafeHandle file);

    [DllImport(Kernel)]
    public static extern nint GetStdHandle(int number);

    [DllImport(Kernel, SetLastError = true)]
    public static extern bool DuplicateHandle(
        nint fromProcess, SafeHandle handle, nint toProcess, out SafeFileHandle copy, int access, bool isInherited,
        int options);

    [DllImport(Kernel, EntryPoint = "InitializeProcThreadAttributeList", SetLastError = true)]
    public static extern bool StartAttributes(nint list, int count, int flags, ref nint size);

    [DllImport(Kernel, EntryPoint = "UpdateProcThreadAttribute", SetLastError = true)]
    public static extern bool SetAttribute(
        nint list, int flags, nint attribute, nint value, nint size, nint previous = 0, nint previousSize = 0);

    [DllImport(Kernel, EntryPoint = "DeleteProcThreadAttributeList")]
    public static extern void EndAttributes(nint list);

    [DllImport(Kernel, EntryPoint = "CreateProcessW", CharSet = CharSet.Unicode, SetLastError = true)]
    public static extern bool CreateProcess(
        string program, char[] commandLine, nint processSecurity, nint threadSecurity, bool inherits, int flags,
        char[] environment, string folder, ref Startup startup, out ProcessHandles started);

    [DllImport(Kernel, EntryPoint = "WaitForSingleObject")]
    public static extern int Wait(nint handle, int milliseconds);

    [DllImport(Kernel)]
    public static extern bool GetExitCodeProcess(nint process, out int status);

    [DllImport(Kernel, SetLastError = true)]
    public static extern bool TerminateProcess(SafeHandle process, int status);

    [DllImport(Kernel)]
    public static extern bool CloseHandle(nint handle);

    [DllImport(Kernel, EntryPoint = "CreateFileW", CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern SafeFileHandle CreateFile(
        string path, int access, FileShare share, ref Security security, FileMode mode, FileAttributes attributes,
        nint template);

    /// <summary>STARTUPINFOEXW.</summary>
    [StructLayout(LayoutKind.Sequential)]
    internal struct Startup
    {
        public int Size;
        public nint Reserved, Desktop, Title;
        public int X, Y, Width, Height, Columns, Rows, Colours, Flags;
        public short Show, RuntimeDataSize;
        public nint RuntimeData, Input, Output, Errors, Attributes;
    }

    [StructLayout(LayoutKind.Sequential)]
    internal struct ProcessHandles
    {
        public nint Process, Thread;
        public int ProcessId, ThreadId;
    }

    [StructLayout(LayoutKind.Sequential)]
    private struct Security
    {
        public int Size;
        public nint Descriptor;
        public int IsInherited;
    }
}
