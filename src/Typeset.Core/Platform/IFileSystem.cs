using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform;

/// <summary>
/// Paths are absolute. A failure is a <see cref="ErrorKind.FileError"/> that gives the cause, as zsh words it, without
/// the path.
/// </summary>
internal interface IFileSystem
{
    /// <summary>Null when there is no such file.</summary>
    FileFacts? Stat(string path, bool followLinks = true);

    /// <summary>Null where the system does not tell.</summary>
    FileDetails? Details(string path, bool followLinks);

    bool CanAccess(string path, FileAccessKind access);

    /// <summary>Empty when the folder cannot be read.</summary>
    IEnumerable<string> ListNames(string folder);

    /// <summary>Resolves links in as much of the path as exists.</summary>
    string RealPath(string path);

    /// <summary>Takes no lock. Opening a FIFO waits for its other end.</summary>
    /// <param name="umask">For a file that it creates; null for this process's.</param>
    OpenFile Open(string path, OpenMode mode, Waiter waiter, int? umask = null);

    /// <summary>A new file to write, in the folder for temporary ones, that only its owner can read.</summary>
    OpenFile CreateTemporary(Waiter waiter, out string path);

    /// <summary>Removes a temporary file, if it is still there.</summary>
    void Delete(string path);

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

/// <summary>All but <see cref="Read"/> create a file that is missing.</summary>
internal enum OpenMode
{
    Read,
    ReadWrite,
    Truncate,
    Append,

    /// <summary>Fails if the file exists.</summary>
    CreateNew,
}

/// <summary>What is seldom asked of a file, and takes another call to learn.</summary>
/// <param name="Links">How many names it has.</param>
/// <param name="SpecialDevice">The device that it stands for, if it is one.</param>
/// <param name="Target">Empty unless it is a symbolic link.</param>
internal sealed record FileDetails(
    long Links = 0, long Inode = 0, long SpecialDevice = 0, long BlockSize = 0, long Blocks = 0, string Target = "");

/// <summary><see cref="Mode"/> holds the permission, setuid, setgid and sticky bits. Times are UTC.</summary>
internal sealed record FileFacts(FileKind Kind, long Size, DateTime Modified, int Mode)
{
    public DateTime Accessed { get; init; }

    /// <summary>When its contents or its attributes last changed.</summary>
    public DateTime Changed { get; init; } = Modified;

    public long Device { get; init; }

    public long Owner { get; init; }

    public long Group { get; init; }

    /// <summary>Equal for two names of one file.</summary>
    public object? Identity { get; init; }
}
