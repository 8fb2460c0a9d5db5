using Typeset.Core.Parameters;
using Typeset.Core.Platform;

namespace Typeset.Core.Evaluation.Builtins;

/// <summary><c>cd</c> and <c>pwd</c>.</summary>
internal static class FolderBuiltins
{
    public static int Change(Call call) => Switches.Apply(call, call.Shell.IsZsh ? "LPqs" : "LPe", Change);

    public static int Show(Call call) => Switches.Apply(call, "LPr", (_, switches) =>
    {
        string folder = call.Runtime.Folder;
        call.Write((switches['P'] || switches['r'] ? call.Runtime.Platform.Files.RealPath(folder) : folder) + "\n");
        return 0;
    });

    /// <summary>Changes to the folder that a word names, searching <c>CDPATH</c>. False after a failure, which it reports.</summary>
    public static bool TryEnter(Call call, string word, bool isPhysical = false)
    {
        Shell shell = call.Shell;
        IFileSystem files = call.Runtime.Platform.Files;
        string? target = word == "-" ? shell.TextOf("OLDPWD") : word;
        if (target is null)
        {
            return Refuse(call, "OLDPWD not set");
        }

        string? place = Places(shell, target).FirstOrDefault(path => files.Stat(Resolve(path))?.Kind == FileKind.Directory && Exists(path));
        if (place is null)
        {
            return Refuse(call, shell.WithSubject(Exists(target) ? "not a directory" : FileErrors.Missing, target));
        }

        if (!files.CanAccess(Resolve(place), FileAccessKind.Execute))
        {
            return Refuse(call, shell.WithSubject(FileErrors.Denied, target));
        }

        call.Runtime.ChangeFolder(Resolve(place));

        // Outside zsh, a folder that the user did not spell out is shown.
        if (call.Name == "popd" ? shell.IsYash : !shell.IsZsh && call.Name == "cd" && (word == "-" || place != target))
        {
            call.Write(call.Runtime.Folder + "\n");
        }

        return true;

        string Resolve(string path) =>
            isPhysical ? files.RealPath(call.Runtime.Resolve(path)) : Paths.Normalize(call.Runtime.Resolve(path));

        bool Exists(string path) => files.Stat(call.Runtime.Resolve(path)) is not null;
    }

    /// <summary>Calls the functions that zsh calls after each change of folder.</summary>
    public static void RunHooks(Shell shell)
    {
        List<string> names = ["chpwd", .. shell.Store.Find("chpwd_functions") is { Kind: ParameterKind.Array } hooks ? hooks.Items : []];
        foreach (ShellFunction function in names.Select(shell.Runtime.Functions.Find).OfType<ShellFunction>())
        {
            Scripts.Call(function, []);
        }
    }

    private static int Change(Call call, Switches switches)
    {
        Shell shell = call.Shell;
        IReadOnlyList<string> words = switches.Operands;
        if (words.Count > (shell.IsZsh ? 2 : 1))
        {
            return call.Fail(ErrorKind.InvalidArgument, "too many arguments", shell.IsYash ? 2 : 1);
        }

        string? target = words switch
        {
            [] => shell.TextOf("HOME"),
            [var old, var replacement] => ReplaceFirst(call.Runtime.Folder, old, replacement),
            _ => words[0],
        };
        return target is null
            ? call.Fail(ErrorKind.InvalidArgument, words.Count == 0 ? "HOME not set" : $"string not in pwd: {words[0]}")
            : FolderStackBuiltins.ChangeTo(call, switches, target);
    }

    private static string? ReplaceFirst(string text, string old, string replacement)
    {
        int at = text.IndexOf(old, StringComparison.Ordinal);
        return at < 0 ? null : text.Remove(at, old.Length).Insert(at, replacement);
    }

    // zsh tries the working folder first unless CDPATH names it; the others try it last.
    private static IEnumerable<string> Places(Shell shell, string target)
    {
        bool isAnchored = Paths.IsAbsolute(target) || target.Split('/')[0] is "." or "..";
        string[] folders = !isAnchored && shell.TextOf("CDPATH") is { Length: > 0 } list ? list.Split(shell.Store.ListSeparator[0]) : [];
        IEnumerable<string> searched = folders.Select(folder => folder == "" ? target : $"{folder}/{target}");
        return shell.IsZsh && !folders.Any(folder => folder is "" or ".") ? [target, .. searched] : [.. searched, target];
    }

    private static bool Refuse(Call call, string message)
    {
        call.Fail(ErrorKind.FileError, message);
        return false;
    }
}
