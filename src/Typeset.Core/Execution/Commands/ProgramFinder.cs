using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.Hosts;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax.Printing;

namespace Typeset.Core.Execution.Commands;

/// <summary>Finds programs on <c>PATH</c>.</summary>
internal static class ProgramFinder
{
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

    private static string[] EndingsOfPrograms(Shell shell) =>
        shell.Process.Platform.Environment.HasWindowsRules ? [.. (shell.TextOf("PATHEXT") ?? ".EXE").Split(';'), ""] : [""];

    public static bool HasFolder(Shell shell, string name) =>
        name.Contains('/') || (shell.Process.Platform.Environment.HasWindowsRules && name.Contains('\\'));

    private static bool IsProgram(ShellProcess process, string path) =>
        process.Platform.Files.Stat(process.Resolve(path)) is { Kind: FileKind.Regular }
        && process.Platform.Files.CanAccess(process.Resolve(path), FileAccessKind.Execute);
}
