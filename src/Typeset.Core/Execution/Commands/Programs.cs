using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.Hosts;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax.Printing;

namespace Typeset.Core.Execution.Commands;

/// <summary>Finds programs on <c>PATH</c> and runs them.</summary>
internal static class Programs
{
    private const int CannotRun = 126;
    private const int NotFound = 127;

    public static IEnumerable<string> Folders(Shell shell) =>
        (shell.Store.Find("PATH") is { IsList: false, IsSet: true } path ? path.Unpadded() : "").Split(shell.Store.ListSeparator[0]);

    /// <summary>Every program of that name, in the order of <c>PATH</c> and as it spells them.</summary>
    public static IEnumerable<string> FindAll(Shell shell, string name)
    {
        IEnumerable<string> places = HasFolder(shell, name) ? [name] : Folders(shell).Select(InFolder);
        string[] endings = EndingsOfPrograms(shell);
        IEnumerable<string> candidates = places.SelectMany(place => endings.Select(ending => place + ending));
        return name == "" ? [] : candidates.Where(path => IsProgram(shell.Process, path));

        string InFolder(string folder) => folder == "" ? name : $"{folder}/{name}";
    }

    public static int Run(Shell shell, IReadOnlyList<string> words)
    {
        ShellProcess process = shell.Process;
        string name = words[0];
        string? path = FindAll(shell, name).FirstOrDefault();
        if (path is null)
        {
            if (!HasFolder(shell, name))
            {
                return Fail(shell, name, "command not found", NotFound);
            }

            return process.Platform.Files.Stat(process.Resolve(name)) is null
                ? Fail(shell, name, "no such file or directory", NotFound)
                : Fail(shell, name, "permission denied", CannotRun);
        }

        Descriptors descriptors = process.Descriptors;
        Output output = descriptors[1] as Output ?? SilentHost.Instance.Output;
        List<KeyValuePair<string, string>> environment = EnvironmentFor(shell, path);
        ProgramRequest request =
            new(process.Resolve(path), [.. words.Skip(1)], environment, process.Folder, descriptors.Input, output, descriptors.Error)
            {
                Name = ChosenName(shell) ?? name,
            };
        try
        {
            return process.Platform.Programs.Run(request, process.Stop);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError)
        {
            return Fail(shell, name, error.Message, CannotRun);
        }
    }

    private static string[] EndingsOfPrograms(Shell shell) =>
        shell.Process.Platform.Environment.HasWindowsRules ? [.. (shell.TextOf("PATHEXT") ?? ".EXE").Split(';'), ""] : [""];

    private static string? ChosenName(Shell shell) =>
        shell.Rules.HonoursArgv0 && shell.Store.Find("ARGV0") is { IsList: false } zero && zero.Has(Attributes.Export)
            ? zero.Unpadded()
            : null;

    private static bool HasFolder(Shell shell, string name) =>
        name.Contains('/') || (shell.Process.Platform.Environment.HasWindowsRules && name.Contains('\\'));

    private static bool IsProgram(ShellProcess process, string path) =>
        process.Platform.Files.Stat(process.Resolve(path)) is { Kind: FileKind.Regular }
        && process.Platform.Files.CanAccess(process.Resolve(path), FileAccessKind.Execute);

    private static List<KeyValuePair<string, string>> EnvironmentFor(Shell shell, string path) =>
    [
        .. shell.Store.Exports().Where(entry => entry.Key is not ("_" or "ARGV0")),
        .. shell.Process.Functions.All.Where(function => function is { IsExported: true, Body: not null }).Select(AsEnvironmentEntry),
        new("_", path),
    ];

    private static KeyValuePair<string, string> AsEnvironmentEntry(ShellFunction function) =>
        new($"BASH_FUNC_{function.Name}%%", BashPrinter.Exported(function.Body!.Syntax));

    private static int Fail(Shell shell, string name, string cause, int status)
    {
        shell.Report(new TypesetException(ErrorKind.CommandNotFound, shell.Wording.WithSubject(cause, name)) { Target = name });
        return status;
    }
}
