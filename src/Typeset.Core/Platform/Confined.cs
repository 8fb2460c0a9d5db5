using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform;

/// <summary>A view of a platform for text that must stay data.</summary>
internal static class Confined
{
    /// <summary>Running a program, or writing any file, fails with <see cref="ErrorKind.NotData"/>.</summary>
    public static IPlatform WithoutEffects(IPlatform platform) => Without(platform, effect =>
        new(ErrorKind.NotData, $"this would {effect}; use Invoke-TypesetScript to run it as a script"));

    /// <summary>The same, with another failure for each effect.</summary>
    public static IPlatform Without(IPlatform platform, Func<string, TypesetException> refuse) => new HostPlatform(
        platform.Environment,
        new ReadOnlyFiles(platform.Files, refuse),
        new NoPrograms(platform.Programs, refuse),
        platform.Machine);

    private sealed class NoPrograms(IProgramRunner runner, Func<string, TypesetException> refuse) : IProgramRunner
    {
        public bool PassesAllDescriptors => runner.PassesAllDescriptors;

        public OpenFile Standard(int descriptor) => runner.Standard(descriptor);

        public Pipe CreatePipe() => runner.CreatePipe();

        public bool[] Poll(Watch[] watches, int milliseconds) => runner.Poll(watches, milliseconds);

        public Child Start(ProgramRequest request) => throw refuse("start a program");

        public void Signal(int processId, int signal) => throw refuse("signal a process");

        public IDisposable? LendTerminal() => null;

        public IDisposable? ChangeTerminal(OpenFile terminal, bool hidesInput, bool takesKeys) => null;
    }

    private sealed class ReadOnlyFiles(IFileSystem files, Func<string, TypesetException> refuse) : IFileSystem
    {
        public FileFacts? Stat(string path, bool followLinks = true) => files.Stat(path, followLinks);

        public bool CanAccess(string path, FileAccessKind access) => files.CanAccess(path, access);

        public IEnumerable<string> ListNames(string folder) => files.ListNames(folder);

        public string RealPath(string path) => files.RealPath(path);

        public OpenFile Open(string path, OpenMode mode, Waiter waiter, int? umask = null) =>
            mode == OpenMode.Read || path == Paths.NullDevice ? files.Open(path, mode, waiter) : throw refuse("write a file");

        public OpenFile CreateTemporary(Waiter waiter, out string path) => throw refuse("write a file");

        public void Delete(string path) => throw refuse("write a file");

        public void ReplacePrivately(string path, byte[] content) => throw refuse("write a file");
    }
}
