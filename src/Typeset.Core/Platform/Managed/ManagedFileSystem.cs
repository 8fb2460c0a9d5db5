using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform.Managed;

/// <summary>
/// Files as .NET alone shows them: on Windows, and on a Unix whose native calls Typeset does not know. There are no
/// mode bits, so they are derived from the read-only attribute and the extension.
/// </summary>
internal class ManagedFileSystem(bool hasWindowsRules) : HostFileSystem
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

        if (Find(followLinks ? Target(Paths.Normalize(path)) : path) is not { } entry
            || (entry is FileInfo && path is [.., '/']))
        {
            return null;
        }

        var kind = !followLinks && IsLink(entry) ? FileKind.Link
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

    public override string RealPath(string path) => RealPath(Paths.Normalize(path), linksLeft: 40);

    public override OpenFile Open(string path, OpenMode mode, Waiter waiter, int? umask = null)
    {
        FileAccess access = AccessOf(mode);
        Stream stream = OpenStream(path, CreationOf(mode, Stat(path)?.Kind), access);
        return new StreamFile(stream, access, appends: mode == OpenMode.Append);
    }

    protected static FileMode CreationOf(OpenMode mode, FileKind? existing) => (mode, existing) switch
    {
        (OpenMode.Read, _) => FileMode.Open,
        (OpenMode.CreateNew, null) => FileMode.CreateNew,
        (OpenMode.CreateNew, _) => throw FileErrors.Because("file exists"),
        (OpenMode.Truncate, FileKind.Regular) => FileMode.Truncate,
        _ => FileMode.OpenOrCreate,
    };

    protected virtual bool IsLink(FileSystemInfo entry) => entry.Attributes.HasFlag(FileAttributes.ReparsePoint);

    protected override FileStream CreateDraft(string folder, out string draft) =>
        CreateNew(draft = Path.Combine(folder, ".typeset-" + Path.GetRandomFileName()));

    protected virtual FileStream CreateNew(string path) => new(path, FileMode.CreateNew, FileAccess.Write);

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

    // A folder on the way may be a link too, and so may one on the way to a link's target.
    private string RealPath(string path, int linksLeft)
    {
        Limits.EnsureStack();
        string inRealFolder = FolderOf(path) is { } folder
            ? Paths.Resolve(RealPath(folder, linksLeft), path.Substring(folder.Length).TrimStart('/'))
            : path;
        string target = Target(inRealFolder);
        return target == inRealFolder || linksLeft == 0 ? target : RealPath(target, linksLeft - 1);
    }

    private static string? FolderOf(string path) =>
        path.LastIndexOf('/') is >= 0 and int slash && slash < path.Length - 1
            ? Paths.Normalize(path.Substring(0, slash + 1))
            : null;

    // .NET Framework cannot read links; there the path stays as written. A root may look like one, and is none.
    private string Target(string path)
    {
        try
        {
            return FolderOf(path) is not null && Find(path) is { } entry && IsLink(entry)
                && NewerApi.LinkTarget(entry) is { } target
                ? Paths.Normalize(target.FullName)
                : path;
        }
        catch (Exception error) when (FileErrors.IsFileFailure(error))
        {
            return path;
        }
    }

    private bool MayBeProgram(FileSystemInfo file) =>
        !hasWindowsRules || file.Extension.ToUpperInvariant() is ".EXE" or ".COM" or ".BAT" or ".CMD";

    private static FileSystemInfo? Find(string path) =>
        Directory.Exists(path) ? new DirectoryInfo(path) : File.Exists(path) ? new FileInfo(path) : null;
}
