using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Typeset.Core.Platform.Windows;

/// <summary>Windows' calls for files and processes.</summary>
internal static class Win32
{
    public const int ReadAccess = unchecked((int)0x80000000);

    /// <summary>GENERIC_WRITE. The single rights that it stands for are not enough to truncate a file.</summary>
    public const int WriteAccess = 0x40000000;

    /// <summary>Those rights but for that to write anywhere, so that each write goes to the end in one step.</summary>
    public const int AppendAccess = 0x120114 | ReadAttributes;

    public const int ReadAttributes = 0x80;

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
    public static SafeFileHandle Open(string path, int access, FileMode mode, nint security = 0) =>
        TryOpen(path, access, mode, security, (int)FileAttributes.Normal) is { IsInvalid: false } file
            ? file
            : throw LastError();

    /// <summary>The tag of a reparse point; null if it cannot be read.</summary>
    public static int? ReparseTag(string path)
    {
        const int ItselfEvenIfFolder = 0x2200000;
        const int AttributesAndTag = 9;
        int[] facts = new int[2];
        using SafeFileHandle file = TryOpen(path, ReadAttributes, FileMode.Open, security: 0, ItselfEvenIfFolder);
        return !file.IsInvalid && ReadFacts(file, AttributesAndTag, facts, 2 * sizeof(int)) ? facts[1] : null;
    }

    private static SafeFileHandle TryOpen(string path, int access, FileMode mode, nint security, int flags)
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
        return CreateFile(full, access, FileShare.ReadWrite | FileShare.Delete, ref attributes, mode, flags, 0);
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
        string path, int access, FileShare share, ref Security security, FileMode mode, int flags, nint template);

    [DllImport(Kernel, EntryPoint = "GetFileInformationByHandleEx")]
    private static extern bool ReadFacts(SafeHandle file, int kind, [Out] int[] facts, int size);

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
