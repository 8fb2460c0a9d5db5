using System.Runtime.InteropServices;
using Typeset.Core.Text;

namespace Typeset.Core.Platform.Unix;

/// <summary>
/// The system calls that .NET Standard lacks, as glibc, musl and macOS have them. Where a structure's layout differs
/// between those, the call goes through the shim that ships with .NET, which evens them out.
/// </summary>
internal static class Posix
{
    public const int Interrupted = 4;

    private const string C = "libc";
    private const string Shim = "libSystem.Native";

    /// <summary>Whether the constants and layouts here are this system's. Before .NET 6 the shim was another.</summary>
    public static bool IsKnown => Environment.Version.Major >= 6
        && (RuntimeInformation.IsOSPlatform(OSPlatform.Linux) || HostPlatform.IsMac)
        && (Environment.Is64BitProcess || RuntimeInformation.ProcessArchitecture == Architecture.Arm);

    public static bool IsMusl => RuntimeInformation.IsOSPlatform(OSPlatform.Linux) && !HasGlibc();

    public static int WouldBlock => HostPlatform.IsMac ? 35 : 11;

    public static byte[] CString(string text) => Utf8Text.Encode(text + "\0");

    public static string FromCString(byte[] bytes) => Utf8Text.Decode(bytes, 0, Array.IndexOf(bytes, (byte)0));

    public static TypesetException LastError() => FileErrors.FromNumber(Marshal.GetLastWin32Error());

    [DllImport(Shim, EntryPoint = "SystemNative_Stat")]
    public static extern int Stat(byte[] path, out FileStatus status);

    [DllImport(Shim, EntryPoint = "SystemNative_LStat")]
    public static extern int LinkStat(byte[] path, out FileStatus status);

    [DllImport(Shim, EntryPoint = "SystemNative_FStat")]
    public static extern int Stat(nint descriptor, out FileStatus status);

    [DllImport(Shim, EntryPoint = "SystemNative_LSeek")]
    public static extern long Seek(nint descriptor, long offset, SeekOrigin origin);

    [DllImport(Shim, EntryPoint = "SystemNative_Pipe", SetLastError = true)]
    public static extern int Pipe([Out] int[] descriptors, int flags);

    [DllImport(Shim, EntryPoint = "SystemNative_ConfigureTerminalForChildProcess")]
    public static extern void LendTerminal(int isLent);

    /// <summary>Linux's statx, by its number, since musl has no function for it before 1.2.5.</summary>
    [DllImport(C, EntryPoint = "syscall", SetLastError = true)]
    public static extern nint ExtendedStat(
        nint number, nint folder, byte[] path, nint flags, nint wanted, [Out] uint[] fields);

    [DllImport(C, EntryPoint = "access")]
    public static extern int Access(byte[] path, int mode);

    [DllImport(C, EntryPoint = "readlink")]
    public static extern nint ReadLink(byte[] path, [Out] byte[] target, nint size);

    [DllImport(C, EntryPoint = "mkstemp", SetLastError = true)]
    public static extern int CreateTemporary([In, Out] byte[] template);

    [DllImport(C, EntryPoint = "chmod", SetLastError = true)]
    public static extern int ChangeMode(byte[] path, int mode);

    [DllImport(C, EntryPoint = "chown")]
    public static extern int ChangeOwner(byte[] path, uint owner, uint group);

    [DllImport(C, EntryPoint = "rename", SetLastError = true)]
    public static extern int Rename(byte[] from, byte[] to);

    [DllImport(C, EntryPoint = "unlink")]
    public static extern int Unlink(byte[] path);

    [DllImport(C, EntryPoint = "read", SetLastError = true)]
    public static extern nint Read(int descriptor, [Out] byte[] buffer, nint size);

    [DllImport(C, EntryPoint = "write", SetLastError = true)]
    public static extern nint Write(int descriptor, ref byte first, nint size);

    /// <summary>Only Linux has it. It copies from one pipe to another, and leaves the first as it was.</summary>
    [DllImport(C, EntryPoint = "tee", SetLastError = true)]
    public static extern nint Tee(int from, int to, nint size, uint flags);

    [DllImport(C, EntryPoint = "open", SetLastError = true)]
    public static extern int Open(byte[] path, int flags, int mode);

    /// <summary>
    /// The mode is variadic, and Apple's arm64 passes such arguments on the stack, after eight registers.
    /// </summary>
    [DllImport(C, EntryPoint = "open", SetLastError = true)]
    public static extern int OpenOnAppleArm(
        byte[] path, int flags, nint x2, nint x3, nint x4, nint x5, nint x6, nint x7, nint mode);

    [DllImport(C, EntryPoint = "fchmod")]
    public static extern int ChangeMode(int descriptor, int mode);

    [DllImport(C, EntryPoint = "flock", SetLastError = true)]
    public static extern int Lock(int descriptor, int operation);

    /// <summary>Not for macOS, where its last argument would have to be passed as a variadic one.</summary>
    [DllImport(C, EntryPoint = "fcntl", SetLastError = true)]
    public static extern int Control(int descriptor, int command, long[]? structure);

    [DllImport(C, EntryPoint = "umask")]
    public static extern int SetUmask(int mask);

    [DllImport(C, EntryPoint = "opendir")]
    public static extern nint OpenFolder(byte[] path);

    [DllImport(C, EntryPoint = "readdir")]
    public static extern nint ReadFolder(nint folder);

    /// <summary>Only glibc has it. musl's plain one has the wide layout on every processor.</summary>
    [DllImport(C, EntryPoint = "readdir64")]
    public static extern nint ReadFolderOn32Bits(nint folder);

    [DllImport(C, EntryPoint = "closedir")]
    public static extern int CloseFolder(nint folder);

    [DllImport(C, EntryPoint = "isatty")]
    public static extern int IsTerminal(int descriptor);

    [DllImport(C, EntryPoint = "tcgetattr")]
    public static extern int GetTerminal(int descriptor, [Out] byte[] settings);

    [DllImport(C, EntryPoint = "tcsetattr")]
    public static extern int SetTerminal(int descriptor, int when, byte[] settings);

    [DllImport(C, EntryPoint = "kill", SetLastError = true)]
    public static extern int Kill(int processId, int signal);

    /// <summary>On each of the systems, the handler is the structure's first field.</summary>
    [DllImport(C, EntryPoint = "sigaction")]
    public static extern int GetSignalAction(int signal, nint unchanged, [Out] nint[] action);

    [DllImport(C, EntryPoint = "close")]
    public static extern int Close(int descriptor);

    [DllImport(C, EntryPoint = "select", SetLastError = true)]
    public static extern int Select(
        int count, [In, Out] long[]? reading, [In, Out] long[]? writing, nint failing, nint[]? time);

    /// <summary>Under its plain name it refuses descriptors from 1024 on.</summary>
    [DllImport(C, EntryPoint = "select$DARWIN_EXTSN", SetLastError = true)]
    public static extern int SelectOnMac(
        int count, [In, Out] long[]? reading, [In, Out] long[]? writing, nint failing, nint[]? time);

    [DllImport(C, EntryPoint = "getrlimit")]
    public static extern int GetLimit(int resource, [Out] nuint[] limits);

    [DllImport(C, EntryPoint = "waitpid", SetLastError = true)]
    public static extern int Wait(int processId, out int status, int options);

    [DllImport(C, EntryPoint = "getrusage")]
    public static extern int ResourceUsage(int whose, [Out] nint[] usage);

    /// <summary>Only for Linux, where variadic arguments are passed as others are.</summary>
    [DllImport(C, EntryPoint = "syscall")]
    public static extern nint SystemCall(nint number, nint first, nint second);

    [DllImport(C, EntryPoint = "getpid")]
    public static extern int ProcessId();

    [DllImport(C, EntryPoint = "getppid")]
    public static extern int ParentProcessId();

    [DllImport(C, EntryPoint = "getuid")]
    public static extern uint UserId();

    [DllImport(C, EntryPoint = "geteuid")]
    public static extern uint EffectiveUserId();

    [DllImport(C, EntryPoint = "getgid")]
    public static extern uint GroupId();

    [DllImport(C, EntryPoint = "getegid")]
    public static extern uint EffectiveGroupId();

    [DllImport(C, EntryPoint = "gethostname")]
    public static extern int HostName([Out] byte[] name, nint size);

    [DllImport(C, EntryPoint = "getpwnam_r")]
    public static extern int FindUser(byte[] name, nint record, nint strings, nint size, out nint found);

    [DllImport(C, EntryPoint = "getgrnam_r")]
    public static extern int FindGroup(byte[] name, nint record, nint strings, nint size, out nint found);

    private static bool HasGlibc()
    {
        try
        {
            return GlibcVersion() != 0;
        }
        catch (EntryPointNotFoundException)
        {
            return false;
        }
    }

    [DllImport(C, EntryPoint = "gnu_get_libc_version")]
    private static extern nint GlibcVersion();

    // Larger than the shim's own, in case a later runtime adds fields.
    [StructLayout(LayoutKind.Explicit, Size = 256)]
    public struct FileStatus
    {
        [FieldOffset(4)] public int Mode;
        [FieldOffset(8)] public uint Owner;
        [FieldOffset(12)] public uint Group;
        [FieldOffset(16)] public long Size;
        [FieldOffset(24)] public long AccessedSeconds;
        [FieldOffset(32)] public long AccessedNanoseconds;
        [FieldOffset(40)] public long ModifiedSeconds;
        [FieldOffset(48)] public long ModifiedNanoseconds;
        [FieldOffset(56)] public long ChangedSeconds;
        [FieldOffset(64)] public long ChangedNanoseconds;
        [FieldOffset(88)] public long Device;
        [FieldOffset(96)] public long InodeBeforeNet7;
        [FieldOffset(104)] public long InodeSinceNet7;

        public readonly long Inode => Environment.Version.Major >= 7 ? InodeSinceNet7 : InodeBeforeNet7;

        public readonly FileKind Kind => (Mode & 0xF000) switch
        {
            0x1000 => FileKind.Fifo,
            0x2000 => FileKind.CharacterDevice,
            0x4000 => FileKind.Directory,
            0x6000 => FileKind.BlockDevice,
            0xA000 => FileKind.Link,
            0xC000 => FileKind.Socket,
            _ => FileKind.Regular,
        };
    }
}
