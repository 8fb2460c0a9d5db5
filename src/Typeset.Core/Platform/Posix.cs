using System.Runtime.InteropServices;
using Typeset.Core.Text;

namespace Typeset.Core.Platform;

/// <summary>
/// The system calls that .NET Standard lacks. Where a call's layout or flags differ between Linux and macOS,
/// it goes through the shim that ships with .NET, which evens them out.
/// </summary>
internal static class Posix
{
    public const int Interrupted = 4;

    private const string C = "libc";
    private const string Shim = "libSystem.Native";

    public static byte[] CString(string text) => Utf8Text.Encode(text + "\0");

    public static string FromCString(byte[] bytes) => Utf8Text.Decode(bytes, 0, Array.IndexOf(bytes, (byte)0));

    public static TypesetException LastError() => FileErrors.FromNumber(Marshal.GetLastWin32Error());

    [DllImport(Shim, EntryPoint = "SystemNative_Stat")]
    public static extern int Stat(byte[] path, out FileStatus status);

    [DllImport(Shim, EntryPoint = "SystemNative_LStat")]
    public static extern int LinkStat(byte[] path, out FileStatus status);

    [DllImport(Shim, EntryPoint = "SystemNative_Pipe", SetLastError = true)]
    public static extern int Pipe([Out] int[] descriptors, int flags);

    [DllImport(Shim, EntryPoint = "SystemNative_ConfigureTerminalForChildProcess")]
    public static extern void LendTerminal(int isLent);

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

    [DllImport(C, EntryPoint = "read", SetLastError = true)]
    public static extern nint Read(int descriptor, [Out] byte[] buffer, nint size);

    [DllImport(C, EntryPoint = "write")]
    public static extern nint Write(int descriptor, ref byte first, nint size);

    [DllImport(C, EntryPoint = "close")]
    public static extern int Close(int descriptor);

    [DllImport(C, EntryPoint = "poll")]
    public static extern int Poll([In, Out] PollRequest[] requests, nuint count, int milliseconds);

    [DllImport(C, EntryPoint = "waitpid", SetLastError = true)]
    public static extern int Wait(int processId, out int status, int options);

    [DllImport(C, EntryPoint = "posix_spawn")]
    public static extern int Spawn(out int processId, byte[] path, nint actions, nint attributes, nint[] arguments, nint[] environment);

    [DllImport(C, EntryPoint = "posix_spawn_file_actions_init")]
    public static extern int CreateActions(nint actions);

    [DllImport(C, EntryPoint = "posix_spawn_file_actions_destroy")]
    public static extern int DestroyActions(nint actions);

    [DllImport(C, EntryPoint = "posix_spawn_file_actions_adddup2")]
    public static extern int AddDuplicate(nint actions, int descriptor, int target);

    [DllImport(C, EntryPoint = "posix_spawn_file_actions_addchdir_np")]
    public static extern int AddChangeFolder(nint actions, nint folder);

    [DllImport(C, EntryPoint = "posix_spawnattr_init")]
    public static extern int CreateAttributes(nint attributes);

    [DllImport(C, EntryPoint = "posix_spawnattr_destroy")]
    public static extern int DestroyAttributes(nint attributes);

    [DllImport(C, EntryPoint = "posix_spawnattr_setflags")]
    public static extern int SetFlags(nint attributes, short flags);

    [DllImport(C, EntryPoint = "posix_spawnattr_setsigdefault")]
    public static extern int SetDefaultSignals(nint attributes, long[] signals);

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

    [StructLayout(LayoutKind.Sequential)]
    public struct PollRequest
    {
        public int Descriptor;
        public short Wanted;
        public short Happened;
    }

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
        [FieldOffset(88)] public long Device;
        [FieldOffset(104)] public long Inode;
    }
}
