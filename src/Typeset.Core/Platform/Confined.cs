using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform;

/// <summary>What shell code may do beyond reading.</summary>
/// <param name="MayStart">Asked of a program's path.</param>
/// <param name="Refuse">Gives the failure for an effect, such as "write a file".</param>
internal sealed record Permissions(Func<string, bool> MayStart, bool MayWrite, Func<string, TypesetException> Refuse);

/// <summary>A view of a platform for text that must stay data, or for a user who may not do everything.</summary>
internal static class Confined
{
    /// <summary>Running a program, or writing any file, fails with <see cref="ErrorKind.NotData"/>.</summary>
    public static IPlatform WithoutEffects(IPlatform platform) => To(platform, new(_ =>
        false, MayWrite: false, effect =>
        new(ErrorKind.NotData, $"this would {effect}; use Invoke-TypesetScript to run it as a script")));

    public static IPlatform To(IPlatform platform, Permissions permissions) => new HostPlatform(
        platform.Environment,
        permissions.MayWrite ? platform.Files : new ReadOnlyFiles(platform.Files, permissions.Refuse),
        new ChosenPrograms(platform.Programs, permissions),
        platform.Machine);

    private sealed class ChosenPrograms(IProgramRunner runner, Permissions permissions) : IProgramRunner
    {
        public bool PassesAllDescriptors => runner.PassesAllDescriptors;

        public OpenFile Standard(int descriptor) => runner.Standard(descriptor);

        public Pipe CreatePipe() => runner.CreatePipe();

        public bool[] Poll(Watch[] watches, int milliseconds) => runner.Poll(watches, milliseconds);

        public Child Start(ProgramRequest request) =>
            permissions.MayStart(request.Path) ? runner.Start(request) : throw permissions.Refuse("start a program");

        public void Signal(int processId, int signal) => throw permissions.Refuse("signal a process");

        public IDisposable? LendTerminal() => runner.LendTerminal();

        public IDisposable? ChangeTerminal(OpenFile terminal, bool hidesInput, bool takesKeys) =>
            runner.ChangeTerminal(terminal, hidesInput, takesKeys);
    }

    private sealed class ReadOnlyFiles(IFileSystem files, Func<string, TypesetException> refuse) : IFileSystem
    {
        public FileFacts? Stat(string path, bool followLinks = true) => files.Stat(path, followLinks);

        public FileDetails? Details(string path, bool followLinks) => files.Details(path, followLinks);

        public bool CanAccess(string path, FileAccessKind access) => files.CanAccess(path, access);

        public IEnumerable<string> ListNames(string folder) => files.ListNames(folder);

        public string RealPath(string path) => files.RealPath(path);

        public OpenFile Open(string path, OpenMode mode, Waiter waiter, int? umask = null) =>
            mode == OpenMode.Read || path == Paths.NullDevice
                ? files.Open(path, mode, waiter)
                : throw refuse("write a file");

        public OpenFile CreateTemporary(Waiter waiter, out string path) => throw refuse("write a file");

        public void Delete(string path) => throw refuse("write a file");

        public void ReplacePrivately(string path, byte[] content) => throw refuse("write a file");
    }
}
