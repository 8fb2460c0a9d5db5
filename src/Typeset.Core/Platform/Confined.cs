namespace Typeset.Core.Platform;

/// <summary>A view of a platform for text that must stay data.</summary>
internal static class Confined
{
    /// <summary>Running a program, or writing any file but the null device, fails with <see cref="ErrorKind.NotData"/>.</summary>
    public static IPlatform WithoutEffects(IPlatform platform) =>
        new HostPlatform(platform.Environment, new ReadOnlyFiles(platform.Files), new NoPrograms(), platform.Machine);

    private static TypesetException Refuse(string effect) =>
        new(ErrorKind.NotData, $"this would {effect}; use Invoke-TypesetScript to run it as a script");

    private sealed class NoPrograms : IProgramRunner
    {
        public int Run(ProgramRequest request, CancellationToken stop) => throw Refuse("start a program");
    }

    private sealed class ReadOnlyFiles(IFileSystem files) : IFileSystem
    {
        public FileFacts? Stat(string path, bool followLinks = true) => files.Stat(path, followLinks);

        public bool CanAccess(string path, FileAccessKind access) => files.CanAccess(path, access);

        public IEnumerable<string> ListNames(string folder) => files.ListNames(folder);

        public string RealPath(string path) => files.RealPath(path);

        public byte[] ReadAll(string path) => files.ReadAll(path);

        public Input OpenRead(string path) => files.OpenRead(path);

        public Output OpenWrite(string path, WriteMode mode) => path == Paths.NullDevice ? new NullOutput() : throw Refuse("write a file");

        public void ReplacePrivately(string path, byte[] content) => throw Refuse("write a file");
    }
}
