using Typeset.Core.Execution.State;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;

namespace Typeset.Core.Execution.Commands;

/// <summary>Finds programs on <c>PATH</c>.</summary>
internal static class ProgramFinder
{
    // PATHEXT also lists documents, such as .js, that only the desktop knows how to open.
    private static readonly string[] Runnable = [".com", ".exe", ".bat", ".cmd"];

    public static IEnumerable<string> Folders(Shell shell) =>
        shell.Store.FoldersIn(SearchPath(shell)).Select(Paths.ForShell);

    /// <summary>
    /// Every file in those folders, by name. The first of each name counts, unless <c>hash</c> has another.
    /// </summary>
    public static Association Listed(Shell shell)
    {
        Association programs = [];
        string[] endings = EndingsOfPrograms(shell);
        IEnumerable<(string, string)> files =
            from folder in Folders(shell).Reverse()
            where folder != ""
            let names = shell.Process.Platform.Files.ListNames(shell.Process.Resolve(folder))
            from ending in Enumerable.Reverse(endings)
            from file in names
            where file.EndsWith(ending, StringComparison.OrdinalIgnoreCase)
            select (file.Substring(0, file.Length - ending.Length), $"{folder}/{file}");
        foreach ((string name, string path) in files.Concat(Hashed(shell).All))
        {
            programs[name] = path;
        }

        return programs;
    }

    /// <summary>One entry of the same, without listing the folders.</summary>
    public static string? Listed(Shell shell, string name)
    {
        string[] endings = HasFolder(shell, name) || name is "" or "." or ".." ? [] : EndingsOfPrograms(shell);
        return Hashed(shell).Find(name) ?? Folders(shell).Where(folder => folder != "")
            .SelectMany(folder => endings.Select(ending => $"{folder}/{name}{ending}"))
            .FirstOrDefault(path =>
                shell.Process.Platform.Files.Stat(shell.Process.Resolve(path), followLinks: false) is not null);
    }

    public static NameTable<string> Hashed(Shell shell) =>
        shell.Process.State.HashedPrograms is { } hashed && hashed.SearchPath == SearchPath(shell)
            ? hashed.Paths
            : new();

    public static void SetHashed(Shell shell, NameTable<string> paths) =>
        shell.Process.State.HashedPrograms = new(SearchPath(shell), paths);

    /// <summary>The program that <c>hash</c> has for a name, and then those of <see cref="Search"/>.</summary>
    public static IEnumerable<string> FindAll(Shell shell, string name) =>
        Hashed(shell).Find(name) is { } hashed && !HasFolder(shell, name) && IsProgram(shell.Process, hashed)
            ? Search(shell, name).Where(path => path != hashed).Prepend(hashed)
            : Search(shell, name);

    /// <summary>Every program of that name, in the order of <c>PATH</c> and as it spells them.</summary>
    public static IEnumerable<string> Search(Shell shell, string name)
    {
        IEnumerable<string> places = HasFolder(shell, name) ? [name] : Folders(shell).Select(InFolder);
        if (shell.Options[Option.PathDirs] && name.Split('/') is [not ("" or "." or ".."), _, ..])
        {
            places = places.Concat(Folders(shell).Select(InFolder));
        }

        string[] endings = EndingsOfPrograms(shell);
        IEnumerable<string> candidates = places.SelectMany(place => endings.Select(ending => place + ending));
        return name == "" ? [] : candidates.Where(path => IsProgram(shell.Process, path));

        string InFolder(string folder) => folder == "" ? name : $"{folder}/{name}";
    }

    private static string SearchPath(Shell shell) =>
        shell.Store.Find("PATH") is { IsList: false, IsSet: true } path ? path.Unpadded() : "";

    private static string[] EndingsOfPrograms(Shell shell) =>
        shell.Process.Platform.Environment.HasWindowsRules
            ? [.. shell.TextOf("PATHEXT")?.ToLowerInvariant().Split(';').Intersect(Runnable) ?? Runnable, ""]
            : [""];

    public static bool HasFolder(Shell shell, string name) =>
        name.Contains('/') || (shell.Process.Platform.Environment.HasWindowsRules && name.Contains('\\'));

    private static bool IsProgram(ShellProcess process, string path) =>
        process.Platform.Files.Stat(process.Resolve(path)) is { Kind: FileKind.Regular }
        && process.Platform.Files.CanAccess(process.Resolve(path), FileAccessKind.Execute);
}
