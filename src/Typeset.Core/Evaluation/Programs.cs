using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax.Printing;

namespace Typeset.Core.Evaluation;

/// <summary>Finds programs on <c>PATH</c> and runs them.</summary>
internal static class Programs
{
    public static IEnumerable<string> Folders(Shell shell) =>
        (shell.Store.Find("PATH") is { IsList: false, IsSet: true } path ? path.Unpadded() : "").Split(shell.Store.ListSeparator[0]);

    /// <summary>Every program of that name, in the order of <c>PATH</c> and as it spells them.</summary>
    public static IEnumerable<string> FindAll(Shell shell, string name)
    {
        IEnumerable<string> places = HasFolder(shell, name) ? [name] : Folders(shell).Select(folder => folder == "" ? name : $"{folder}/{name}");
        string[] endings = shell.Runtime.Platform.Environment.HasWindowsRules ? [.. (shell.TextOf("PATHEXT") ?? ".EXE").Split(';'), ""] : [""];
        return name == "" ? [] : places.SelectMany(place => endings.Select(ending => place + ending)).Where(place => IsProgram(shell.Runtime, place));
    }

    public static int Run(Shell shell, IReadOnlyList<string> words)
    {
        Runtime runtime = shell.Runtime;
        string name = words[0];
        string? path = FindAll(shell, name).FirstOrDefault();
        if (path is null)
        {
            bool exists = HasFolder(shell, name) && runtime.Platform.Files.Stat(runtime.Resolve(name)) is not null;
            return Fail(shell, name, exists ? "permission denied" : HasFolder(shell, name) ? "no such file or directory" : "command not found", exists ? 126 : 127);
        }

        Descriptors descriptors = runtime.Descriptors;
        Output output = descriptors[1] as Output ?? SilentHost.Instance.Output;
        ProgramRequest request = new(runtime.Resolve(path), [.. words.Skip(1)], EnvironmentFor(shell, path), runtime.Folder, descriptors.Input, output, descriptors.Error)
        {
            Name = shell.IsZsh && shell.Store.Find("ARGV0") is { IsList: false } zero && zero.Has(Attributes.Export) ? zero.Unpadded() : name,
        };
        try
        {
            return runtime.Platform.Programs.Run(request, runtime.Stop);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError)
        {
            return Fail(shell, name, error.Message, 126);
        }
    }

    private static bool HasFolder(Shell shell, string name) => name.Contains('/') || (shell.Runtime.Platform.Environment.HasWindowsRules && name.Contains('\\'));

    private static bool IsProgram(Runtime runtime, string path) =>
        runtime.Platform.Files.Stat(runtime.Resolve(path)) is { Kind: FileKind.Regular } && runtime.Platform.Files.CanAccess(runtime.Resolve(path), FileAccessKind.Execute);

    private static List<KeyValuePair<string, string>> EnvironmentFor(Shell shell, string path) =>
    [
        .. shell.Store.Exports().Where(entry => entry.Key is not ("_" or "ARGV0")),
        .. shell.Runtime.Functions.All.Where(function => function is { IsExported: true, Body: not null })
            .Select(function => new KeyValuePair<string, string>($"BASH_FUNC_{function.Name}%%", BashPrinter.Exported(function.Body!.Syntax))),
        new("_", path),
    ];

    private static int Fail(Shell shell, string name, string cause, int status)
    {
        shell.Report(new TypesetException(ErrorKind.CommandNotFound, shell.IsZsh ? $"{cause}: {name}" : $"{name}: {cause}") { Target = name });
        return status;
    }
}
