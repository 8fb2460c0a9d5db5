namespace Typeset.Core.Platform;

/// <summary>
/// Paths are absolute. A failure is a <see cref="ErrorKind.FileError"/> that gives the cause, as zsh words it, without the path.
/// </summary>
internal interface IFileSystem
{
    /// <summary>Null when there is no such file.</summary>
    FileFacts? Stat(string path, bool followLinks = true);

    bool CanAccess(string path, FileAccessKind access);

    /// <summary>Empty when the folder cannot be read.</summary>
    IEnumerable<string> ListNames(string folder);

    /// <summary>Resolves links in as much of the path as exists.</summary>
    string RealPath(string path);

    byte[] ReadAll(string path);

    Input OpenRead(string path);

    Output OpenWrite(string path, WriteMode mode);

    /// <summary>
    /// Replaces a file, or the target of a link, atomically. A new file is private to its owner.
    /// An old one keeps its mode, owner and group, and is written in place where only that can keep them.
    /// </summary>
    void ReplacePrivately(string path, byte[] content);
}

internal enum FileKind
{
    Regular,
    Directory,
    Link,
    Fifo,
    Socket,
    BlockDevice,
    CharacterDevice,
}

internal enum FileAccessKind
{
    Read,
    Write,
    Execute,
}

internal enum WriteMode
{
    Truncate,
    Append,

    /// <summary>Fails if a regular file exists; a device may still be written.</summary>
    CreateNew,
}

/// <summary><see cref="Mode"/> holds the permission, setuid, setgid and sticky bits. Times are UTC.</summary>
internal sealed record FileFacts(FileKind Kind, long Size, DateTime Modified, int Mode)
{
    public DateTime Accessed { get; init; }

    public long Owner { get; init; }

    public long Group { get; init; }

    /// <summary>Equal for two names of one file.</summary>
    public object? Identity { get; init; }
}
