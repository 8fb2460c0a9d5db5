using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform.Managed;

/// <summary>
/// Files as .NET alone shows them: on Windows, and on a Unix whose native calls Typeset does not know. There are no
/// mode bits, so they are derived from the read-only attribute and the extension.
/// </summary>
internal sealed class ManagedFileSystem(bool hasWindowsRules) : HostFileSystem
{
    private const int Readable = 0b100_100_100;
    private const int Writable = 0b010_010_010;
    private const int Executable = 0b001_001_001;

    public override FileFacts? Stat(string path, bool followLinks = true)
    {
        if (path == Paths.NullDevice)
        {
            return new FileFacts(FileKind.CharacterDevice, 0, DateTime.UtcNow, Readable | Writable);
        }

        if (Find(followLinks ? RealPath(path) : path) is not { } entry)
        {
            return null;
        }

        var kind = !followLinks && entry.Attributes.HasFlag(FileAttributes.ReparsePoint) ? FileKind.Link
            : entry is DirectoryInfo ? FileKind.Directory
            : FileKind.Regular;
        var mode = Readable
            | (entry is FileInfo { IsReadOnly: true } ? 0 : Writable)
            | (entry is DirectoryInfo || MayBeProgram(entry) ? Executable : 0);
        return new FileFacts(kind, (entry as FileInfo)?.Length ?? 0, entry.LastWriteTimeUtc, mode)
        {
            Accessed = entry.LastAccessTimeUtc,
            Identity = entry.FullName.ToUpperInvariant(),
        };
    }

    public override bool CanAccess(string path, FileAccessKind access) =>
        Stat(path) is { } facts
            && (facts.Mode & access switch
            {
                FileAccessKind.Read => Readable,
                FileAccessKind.Write => Writable,
                _ => Executable,
            }) != 0;

    public override string RealPath(string path)
    {
        // .NET Framework cannot read links; there the path stays as written.
        var resolve = typeof(FileSystemInfo).GetMethod("ResolveLinkTarget");
        var normal = Paths.Normalize(path);
        try
        {
            return Find(normal) is { } entry && resolve?.Invoke(entry, [true]) is FileSystemInfo target
                ? Paths.ForShell(target.FullName)
                : normal;
        }
        catch (System.Reflection.TargetInvocationException)
        {
            return normal;
        }
    }

    public override OpenFile Open(string path, OpenMode mode, Waiter waiter, int? umask = null)
    {
        FileAccess access = AccessOf(mode);
        FileMode creation = (mode, Stat(path)?.Kind) switch
        {
            (OpenMode.Read, _) => FileMode.Open,
            (OpenMode.CreateNew, null) => FileMode.CreateNew,
            (OpenMode.CreateNew, _) => throw FileErrors.Because("file exists"),
            (OpenMode.Truncate, FileKind.Regular) => FileMode.Truncate,
            _ => FileMode.OpenOrCreate,
        };
        return new StreamFile(OpenStream(path, creation, access), access, appends: mode == OpenMode.Append);
    }

    protected override FileStream CreateDraft(string folder, out string draft)
    {
        draft = Path.Combine(folder, ".typeset-" + Path.GetRandomFileName());
        return HostPlatform.IsWindows ? PrivateFile.Create(draft) : new(draft, FileMode.CreateNew, FileAccess.Write);
    }

    protected override void MoveIntoPlace(string draft, string path, FileFacts? existing)
    {
        if (existing is null)
        {
            File.Move(draft, path);
        }
        else
        {
            File.Replace(draft, path, destinationBackupFileName: null);
        }
    }

    private bool MayBeProgram(FileSystemInfo file) =>
        !hasWindowsRules || file.Extension.ToUpperInvariant() is ".EXE" or ".COM" or ".BAT" or ".CMD";

    private static FileSystemInfo? Find(string path) =>
        Directory.Exists(path) ? new DirectoryInfo(path) : File.Exists(path) ? new FileInfo(path) : null;
}
