namespace Typeset.Core.Platform;

/// <summary>The part of the real file system that .NET offers alike on every system.</summary>
internal abstract class HostFileSystem : IFileSystem
{
    public abstract FileFacts? Stat(string path, bool followLinks = true);

    public abstract bool CanAccess(string path, FileAccessKind access);

    public abstract string RealPath(string path);

    public IEnumerable<string> ListNames(string folder)
    {
        try
        {
            return Array.ConvertAll(Directory.GetFileSystemEntries(ForRuntime(folder)), entry => Path.GetFileName(entry));
        }
        catch (Exception error) when (FileErrors.IsFileFailure(error))
        {
            return [];
        }
    }

    public byte[] ReadAll(string path) => FileErrors.Translate(() =>
    {
        using var stream = Open(path, FileMode.Open, FileAccess.Read);
        using var content = new MemoryStream();
        var chunk = new byte[ChunkDecoder.ChunkSize];
        for (int count; (count = stream.Read(chunk, 0, chunk.Length)) > 0;)
        {
            Limits.FileSize.Check(content.Length + count);
            content.Write(chunk, 0, count);
        }

        return content.ToArray();
    });

    public Input OpenRead(string path) => new StreamInput(Open(path, FileMode.Open, FileAccess.Read));

    public Output OpenWrite(string path, WriteMode mode)
    {
        if (path == Paths.NullDevice)
        {
            return new NullOutput();
        }

        var fileMode = (mode, Stat(path)?.Kind) switch
        {
            (WriteMode.CreateNew, FileKind.Regular) => throw FileErrors.Because("file exists"),
            (WriteMode.CreateNew, null) => FileMode.CreateNew,
            (WriteMode.Truncate, FileKind.Regular) => FileMode.Truncate,
            _ => FileMode.OpenOrCreate,
        };
        return new StreamOutput(Open(path, fileMode, FileAccess.Write), mode == WriteMode.Append);
    }

    public void ReplacePrivately(string path, byte[] content) => FileErrors.Translate(() =>
    {
        var existing = Stat(path);
        if (existing is { Kind: not FileKind.Regular })
        {
            using var device = Open(path, FileMode.Open, FileAccess.Write);
            device.Write(content, 0, content.Length);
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

    /// <summary>Creates a file in <paramref name="folder"/>, under a new name, that only its owner can read.</summary>
    protected abstract FileStream CreateDraft(string folder, out string draft);

    protected abstract void MoveIntoPlace(string draft, string path, FileFacts? existing);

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

    private Stream Open(string path, FileMode mode, FileAccess access)
    {
        if (path == Paths.NullDevice)
        {
            return Stream.Null;
        }

        return Stat(path) is { Kind: FileKind.Directory }
            ? throw FileErrors.Because(FileErrors.IsFolder)
            : FileErrors.Translate(
                () => new FileStream(ForRuntime(path), mode, access, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1));
    }
}
