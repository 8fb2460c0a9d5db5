using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax.Printing;

namespace Typeset.Core.Evaluation;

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
        return name == "" ? [] : candidates.Where(path => IsProgram(shell.Runtime, path));

        string InFolder(string folder) => folder == "" ? name : $"{folder}/{name}";
    }

    public static int Run(Shell shell, IReadOnlyList<string> words)
    {
        Runtime runtime = shell.Runtime;
        string name = words[0];
        string? path = FindAll(shell, name).FirstOrDefault();
        if (path is null)
        {
            if (!HasFolder(shell, name))
            {
                return Fail(shell, name, "command not found", NotFound);
            }

            return runtime.Platform.Files.Stat(runtime.Resolve(name)) is null
                ? Fail(shell, name, "no such file or directory", NotFound)
                : Fail(shell, name, "permission denied", CannotRun);
        }

        Descriptors descriptors = runtime.Descriptors;
        Output output = descriptors[1] as Output ?? SilentHost.Instance.Output;
        List<KeyValuePair<string, string>> environment = EnvironmentFor(shell, path);
        ProgramRequest request =
            new(runtime.Resolve(path), [.. words.Skip(1)], environment, runtime.Folder, descriptors.Input, output, descriptors.Error)
            {
                Name = ChosenName(shell) ?? name,
            };
        try
        {
            return runtime.Platform.Programs.Run(request, runtime.Stop);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError)
        {
            return Fail(shell, name, error.Message, CannotRun);
        }
    }

    private static string[] EndingsOfPrograms(Shell shell) =>
        shell.Runtime.Platform.Environment.HasWindowsRules ? [.. (shell.TextOf("PATHEXT") ?? ".EXE").Split(';'), ""] : [""];

    // zsh gives an exported ARGV0 to the program as its own name.
    private static string? ChosenName(Shell shell) =>
        shell.IsZsh && shell.Store.Find("ARGV0") is { IsList: false } zero && zero.Has(Attributes.Export) ? zero.Unpadded() : null;

    private static bool HasFolder(Shell shell, string name) =>
        name.Contains('/') || (shell.Runtime.Platform.Environment.HasWindowsRules && name.Contains('\\'));

    private static bool IsProgram(Runtime runtime, string path) =>
        runtime.Platform.Files.Stat(runtime.Resolve(path)) is { Kind: FileKind.Regular }
        && runtime.Platform.Files.CanAccess(runtime.Resolve(path), FileAccessKind.Execute);

    private static List<KeyValuePair<string, string>> EnvironmentFor(Shell shell, string path) =>
    [
        .. shell.Store.Exports().Where(entry => entry.Key is not ("_" or "ARGV0")),
        .. shell.Runtime.Functions.All.Where(function => function is { IsExported: true, Body: not null }).Select(AsEnvironmentEntry),
        new("_", path),
    ];

    private static KeyValuePair<string, string> AsEnvironmentEntry(ShellFunction function) =>
        new($"BASH_FUNC_{function.Name}%%", BashPrinter.Exported(function.Body!.Syntax));

    private static int Fail(Shell shell, string name, string cause, int status)
    {
        shell.Report(new TypesetException(ErrorKind.CommandNotFound, shell.WithSubject(cause, name)) { Target = name });
        return status;
    }
}
