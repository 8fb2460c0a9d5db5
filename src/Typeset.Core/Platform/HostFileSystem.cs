using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform;

/// <summary>The part of the real file system that .NET offers alike on every system.</summary>
internal abstract class HostFileSystem : IFileSystem
{
    /// <summary>What this process may write to one file.</summary>
    protected virtual long LargestFile => long.MaxValue;

    public abstract FileFacts? Stat(string path, bool followLinks = true);

    public virtual FileDetails? Details(string path, bool followLinks) => null;

    public abstract bool CanAccess(string path, FileAccessKind access);

    public abstract string RealPath(string path);

    public virtual IEnumerable<string> ListNames(string folder)
    {
        try
        {
            return Array.ConvertAll(Directory.GetFileSystemEntries(ForRuntime(folder)), entry =>
                Path.GetFileName(entry));
        }
        catch (Exception error) when (FileErrors.IsFileFailure(error))
        {
            return [];
        }
    }

    public abstract OpenFile Open(string path, OpenMode mode, Waiter waiter, int? umask = null);

    public OpenFile CreateTemporary(Waiter waiter, out string path)
    {
        const int OnlyOwner = 0b000_111_111;
        path = Paths.NewTemporary();
        try
        {
            return Open(path, OpenMode.CreateNew, waiter, umask: OnlyOwner);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError)
        {
            throw FileErrors.Because($"cannot create a temporary file in {Path.GetTempPath()}: {error.Message}");
        }
    }

    public void Delete(string path)
    {
        try
        {
            File.Delete(path);
        }
        catch (Exception error) when (FileErrors.IsFileFailure(error))
        {
            // The script has put something else in its place.
        }
    }

    public void ReplacePrivately(string path, byte[] content) => FileErrors.Translate(() =>
    {
        var existing = Stat(path);
        if (existing is { Kind: not FileKind.Regular })
        {
            using var device = OpenStream(path, FileMode.Open, FileAccess.Write);
            device.Write(content, 0, content.Length);
        }
        else if (content.Length > LargestFile)
        {
            throw FileErrors.Because(FileErrors.TooLarge);
        }
        else if (existing is null || CanAccess(path, FileAccessKind.Write))
        {
            ReplaceThroughDraft(RealPath(path), content, existing);
        }
        else
        {
            throw FileErrors.Because(FileErrors.Denied);
        }

        return content.Length;
    });

    protected static FileAccess AccessOf(OpenMode mode) => mode switch
    {
        OpenMode.Read => FileAccess.Read,
        OpenMode.ReadWrite => FileAccess.ReadWrite,
        _ => FileAccess.Write,
    };

    /// <summary>Creates a file in <paramref name="folder"/>, under a new name, that only its owner can read.</summary>
    protected abstract FileStream CreateDraft(string folder, out string draft);

    protected abstract void MoveIntoPlace(string draft, string path, FileFacts? existing);

    protected Stream OpenStream(string path, FileMode mode, FileAccess access)
    {
        if (path == Paths.NullDevice)
        {
            return Stream.Null;
        }

        return Stat(path) is { Kind: FileKind.Directory }
            ? throw FileErrors.Because(FileErrors.IsFolder)
            : FileErrors.Translate(
                () => new FileStream(
                    ForRuntime(path), mode, access, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1));
    }

    // The runtime removes ".." as text, which is wrong after a link.
    private string ForRuntime(string path) => path.Contains("..") ? RealPath(path) : path;

    private void ReplaceThroughDraft(string path, byte[] content, FileFacts? existing)
    {
        var stream = CreateDraft(Path.GetDirectoryName(path) ?? path, out var draft);
        try
        {
            using (stream)
            {
                stream.Write(content, 0, content.Length);
                stream.Flush(flushToDisk: true);
            }

            MoveIntoPlace(draft, path, existing);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
