using Typeset.Core.Platform;

namespace Typeset.Core.Tests.Fuzz;

/// <summary>A file system with nothing in it, so that garbled scripts cannot even read or list the real one.</summary>
internal sealed class NoFiles : IFileSystem
{
    private static TypesetException Missing => new(ErrorKind.FileError, "no such file or directory");

    public FileFacts? Stat(string path, bool followLinks = true) => null;

    public bool CanAccess(string path, FileAccessKind access) => false;

    public IEnumerable<string> ListNames(string folder) => [];

    public string RealPath(string path) => path;

    public byte[] ReadAll(string path) => throw Missing;

    public Input OpenRead(string path) => throw Missing;

    public Output OpenWrite(string path, WriteMode mode) => throw Missing;

    public void ReplacePrivately(string path, byte[] content) => throw Missing;
}
