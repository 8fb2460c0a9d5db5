using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Tests.Fuzz;

/// <summary>A file system with nothing in it, so that garbled scripts cannot even read or list the real one.</summary>
internal sealed class NoFiles : IFileSystem
{
    private static TypesetException Missing => new(ErrorKind.FileError, "no such file or directory");

    public FileFacts? Stat(string path, bool followLinks = true) => null;

    public FileDetails? Details(string path, bool followLinks) => null;

    public bool CanAccess(string path, FileAccessKind access) => false;

    public IEnumerable<string> ListNames(string folder) => [];

    public string RealPath(string path) => path;

    public OpenFile Open(string path, OpenMode mode, Waiter waiter, int? umask = null) => throw Missing;

    public OpenFile CreateTemporary(Waiter waiter, out string path) => throw Missing;

    public void Delete(string path) => throw Missing;

    public void ReplacePrivately(string path, byte[] content) => throw Missing;
}
