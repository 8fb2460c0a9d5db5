using System.Diagnostics;
using System.Runtime.InteropServices;
using Typeset.Core.Platform.Unix;

namespace Typeset.Core.Platform;

internal sealed class HostMachine : IMachine
{
    // Windows has no numeric ids. Scripts test for 0, so it must not be that.
    private const long OrdinaryUser = 1000;

    private delegate int Lookup(byte[] name, nint record, nint strings, nint size, out nint found);

    public int ProcessId => HostPlatform.IsWindows ? WindowsProcessId() : Posix.ProcessId();

    public int ParentProcessId => HostPlatform.IsWindows ? 0 : Posix.ParentProcessId();

    public long UserId => HostPlatform.IsWindows ? OrdinaryUser : Posix.UserId();

    public long EffectiveUserId => HostPlatform.IsWindows ? OrdinaryUser : Posix.EffectiveUserId();

    public long GroupId => HostPlatform.IsWindows ? OrdinaryUser : Posix.GroupId();

    public long EffectiveGroupId => HostPlatform.IsWindows ? OrdinaryUser : Posix.EffectiveGroupId();

    public string UserName => Environment.UserName;

    public string HostName
    {
        get
        {
            var name = new byte[256];
            return !HostPlatform.IsWindows && Posix.HostName(name, name.Length - 1) == 0
                ? Posix.FromCString(name)
                : Environment.MachineName;
        }
    }

    public string CpuType => RuntimeInformation.OSArchitecture switch
    {
        Architecture.X64 => "x86_64",
        Architecture.X86 => "i686",
        Architecture.Arm64 => IsMac ? "arm64" : "aarch64",
        var other => other.ToString().ToLowerInvariant(),
    };

    public string MachineType => CpuType;

    public string OsType =>
        HostPlatform.IsWindows ? "windows" : IsMac ? "darwin" : Posix.IsMusl ? "linux-musl" : "linux-gnu";

    public string Vendor =>
        IsMac ? "apple" : HostPlatform.IsWindows ? "pc" : File.Exists("/etc/debian_version") ? "debian" : "pc";

    public string CurrentFolder => FileErrors.Translate(Directory.GetCurrentDirectory);

    public int Umask
    {
        get => HostPlatform.IsWindows ? field : Umasks.Read();
        set
        {
            field = value;
            if (!HostPlatform.IsWindows)
            {
                Umasks.Write(value);
            }
        }
    } = 0b000_010_010;

    private static bool IsMac => HostPlatform.IsMac;

    public string? HomeOf(string user)
    {
        if (HostPlatform.IsWindows)
        {
            return string.Equals(user, UserName, StringComparison.OrdinalIgnoreCase)
                ? Paths.ForShell(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile))
                : null;
        }

        const int Size = 16 * 1024;
        using var memory = new NativeBlocks();
        if (Posix.FindUser(Posix.CString(user), memory.Allocate(Size), memory.Allocate(Size), Size, out var record) != 0
            || record == 0)
        {
            return null;
        }

        // In struct passwd the home follows two ids and three pointers; macOS has two more fields before it.
        return Marshal.PtrToStringAnsi(Marshal.ReadIntPtr(record, (2 * sizeof(int)) + ((IsMac ? 5 : 3) * IntPtr.Size)));
    }

    public long? UserIdOf(string user) => IdOf(user, Posix.FindUser);

    public long? GroupIdOf(string group) => IdOf(group, Posix.FindGroup);

    // In struct passwd and in struct group, the id follows two pointers.
    private static long? IdOf(string name, Lookup find)
    {
        const int Size = 256 * 1024;
        if (HostPlatform.IsWindows)
        {
            return null;
        }

        using var memory = new NativeBlocks();
        return find(Posix.CString(name), memory.Allocate(Size), memory.Allocate(Size), Size, out var record) == 0
            && record != 0
            ? unchecked((uint)Marshal.ReadInt32(record, 2 * IntPtr.Size))
            : null;
    }

    private static int WindowsProcessId()
    {
        using var process = Process.GetCurrentProcess();
        return process.Id;
    }
}
