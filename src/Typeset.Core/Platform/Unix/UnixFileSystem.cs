using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Text;

namespace Typeset.Core.Platform.Unix;

internal sealed class UnixFileSystem(Quota openFiles) : HostFileSystem
{
    private const int LongestPath = 4096;
    private const int MostLinks = 40;

    // A write past it brings a signal that ends the process.
    protected override long LargestFile
    {
        get
        {
            const int FileSize = 1;
            nuint[] limits = new nuint[4];
            return Posix.GetLimit(FileSize, limits) == 0 && limits[0] < int.MaxValue ? (long)limits[0] : long.MaxValue;
        }
    }

    public override FileFacts? Stat(string path, bool followLinks = true)
    {
        var name = Posix.CString(path);
        if ((followLinks ? Posix.Stat(name, out var status) : Posix.LinkStat(name, out status)) != 0)
        {
            return null;
        }

        return new FileFacts(status.Kind, status.Size, ToTime(status.ModifiedSeconds, status.ModifiedNanoseconds),
            status.Mode & 0xFFF)
        {
            Accessed = ToTime(status.AccessedSeconds, status.AccessedNanoseconds),
            Changed = ToTime(status.ChangedSeconds, status.ChangedNanoseconds),
            Device = status.Device,
            Owner = status.Owner,
            Group = status.Group,
            Identity = (status.Device, status.Inode),
        };
    }

    // The shim leaves these out, and only statx has one layout on every processor.
    public override FileDetails? Details(string path, bool followLinks)
    {
        const int NoFollow = 0x100;
        const int AskForBasics = 0x7FF;
        const int NotPermitted = 1;
        const int NoSuchCall = 38;
        var fields = new uint[64];
        if (HostPlatform.IsMac || NumberOfExtendedStat() is not { } number)
        {
            return null;
        }

        if (Posix.ExtendedStat(number, 0, Posix.CString(path), followLinks ? 0 : NoFollow, AskForBasics, fields) != 0)
        {
            // An old kernel lacks the call, and an old container forbids it.
            return Marshal.GetLastWin32Error() is NoSuchCall or NotPermitted ? null : new();
        }

        (long major, long minor) = (fields[32], fields[33]);
        return new(
            Links: fields[4],
            Inode: WideAt(8),
            SpecialDevice: (major << 8) | (minor & 0xFF) | ((minor & ~0xFF) << 12),
            BlockSize: fields[1],
            Blocks: WideAt(12),
            Target: followLinks ? "" : LinkTarget(path) ?? "");

        long WideAt(int field) => fields[field] | ((long)fields[field + 1] << 32);
    }

    public override bool CanAccess(string path, FileAccessKind access) =>
        Posix.Access(
            Posix.CString(path), access switch { FileAccessKind.Read => 4, FileAccessKind.Write => 2, _ => 1 }) == 0;

    // .NET replaces the bytes of a name that are not UTF-8. macOS has no such names.
    public override IEnumerable<string> ListNames(string folder) =>
        HostPlatform.IsMac ? base.ListNames(folder) : ListBytes(folder);

    public override OpenFile Open(string path, OpenMode mode, Waiter waiter, int? umask = null)
    {
        const int ForAll = 0b110_110_110;
        byte[] name = Posix.CString(path);
        FileKind? kind = Posix.Stat(name, out Posix.FileStatus status) == 0 ? status.Kind : null;
        int permissions = ForAll & ~umask.GetValueOrDefault();
        int descriptor = kind == FileKind.Fifo
            ? Opener.OpenFifo(name, mode, waiter)
            : Opener.Open(name, mode, permissions);

        // This process's own umask has acted too, and may be the stricter.
        if (kind is null && umask is not null)
        {
            _ = Posix.ChangeMode(descriptor, permissions);
        }

        return UnixFile.Own(descriptor, AccessOf(mode), kind ?? FileKind.Regular, openFiles);
    }

    public override string RealPath(string path)
    {
        var pending = new Stack<string>(Enumerable.Reverse(path.Split('/')));
        var resolved = "/";
        for (var links = 0; pending.Count > 0;)
        {
            var next = Paths.Normalize(Paths.Resolve(resolved, pending.Pop()));
            if (links < MostLinks && LinkTarget(next) is { } target)
            {
                links++;
                next = Paths.IsAbsolute(target) ? "/" : resolved;
                Enumerable.Reverse(target.Split('/')).ToList().ForEach(pending.Push);
            }

            resolved = next;
        }

        return resolved;
    }

    protected override FileStream CreateDraft(string folder, out string draft)
    {
        var template = Posix.CString(Paths.Resolve(folder, ".typeset-XXXXXX"));
        var descriptor = Posix.CreateTemporary(template);
        draft = descriptor >= 0 ? Posix.FromCString(template) : throw Posix.LastError();
        return new FileStream(new SafeFileHandle((IntPtr)descriptor, ownsHandle: true), FileAccess.Write);
    }

    protected override void MoveIntoPlace(string draft, string path, FileFacts? existing)
    {
        var name = Posix.CString(draft);
        if (existing is not null && !TryGiveOwner(draft, existing))
        {
            // Only root may give a file away. Writing into the old one is not atomic, but leaves it its owner's.
            File.WriteAllBytes(path, File.ReadAllBytes(draft));
            return;
        }

        // The mode comes after the owner, since a change of owner clears the setuid and setgid bits.
        if ((existing is not null && Posix.ChangeMode(name, existing.Mode) != 0)
            || Posix.Rename(name, Posix.CString(path)) != 0)
        {
            throw Posix.LastError();
        }
    }

    private bool TryGiveOwner(string draft, FileFacts existing) =>
        (Stat(draft) is { } made && (made.Owner, made.Group) == (existing.Owner, existing.Group))
            || Posix.ChangeOwner(Posix.CString(draft), (uint)existing.Owner, (uint)existing.Group) == 0;

    private static int? NumberOfExtendedStat() => RuntimeInformation.ProcessArchitecture switch
    {
        Architecture.X64 => 332,
        Architecture.Arm64 => 291,
        Architecture.Arm => 397,
        _ => null,
    };

    private static string? LinkTarget(string path)
    {
        var target = new byte[LongestPath];
        var length = (int)Posix.ReadLink(Posix.CString(path), target, target.Length);
        return length > 0 ? Utf8Text.Decode(target, 0, length) : null;
    }

    private static List<string> ListBytes(string folder)
    {
        // In Linux's struct dirent the name follows two 64-bit numbers, the length and the type.
        const int NameOffset = 19;
        List<string> names = [];
        nint stream = Posix.OpenFolder(Posix.CString(folder));
        if (stream == 0)
        {
            return names;
        }

        Func<nint, nint> next =
            Environment.Is64BitProcess || Posix.IsMusl ? Posix.ReadFolder : Posix.ReadFolderOn32Bits;
        for (nint entry; (entry = next(stream)) != 0;)
        {
            names.Add(NativeBlocks.StringAt(entry + NameOffset));
        }

        _ = Posix.CloseFolder(stream);
        return names.FindAll(name => name is not ("." or ".."));
    }

    private static DateTime ToTime(long seconds, long nanoseconds)
    {
        const long Earliest = -62_135_596_800;
        const long Latest = 253_402_300_798;
        long bounded = Math.Max(Earliest, Math.Min(seconds, Latest));
        return DateTimeOffset.FromUnixTimeSeconds(bounded).UtcDateTime.AddTicks(nanoseconds / 100);
    }
}
