using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;

namespace Typeset.Core.Evaluation.Builtins;

/// <summary><c>cd</c> and <c>pwd</c>.</summary>
internal static class FolderBuiltins
{
    public static int Change(Call call) => Switches.Apply(call, call.Shell.IsZsh ? "LPqs" : "LPe", Change);

    public static int Show(Call call) => Switches.Apply(call, "LPr", (_, switches) =>
    {
        call.Write((switches['P'] || switches['r'] ? call.Runtime.Platform.Files.RealPath(call.Runtime.Folder) : call.Runtime.Folder) + "\n");
        return 0;
    });

    /// <summary>Changes to the folder that a word names, searching <c>CDPATH</c>. Reports a failure, and tells whether it worked.</summary>
    public static bool TryEnter(Call call, string word, bool isPhysical = false)
    {
        (Shell shell, IFileSystem files) = (call.Shell, call.Runtime.Platform.Files);
        string? target = word == "-" ? shell.TextOf("OLDPWD") : word;
        if (target is null)
        {
            return Refuse(call, "OLDPWD not set");
        }

        string Resolve(string path) => isPhysical ? files.RealPath(call.Runtime.Resolve(path)) : Paths.Normalize(call.Runtime.Resolve(path));
        string? place = Places(shell, target).FirstOrDefault(path => files.Stat(Resolve(path)) is { Kind: FileKind.Directory } && files.Stat(call.Runtime.Resolve(path)) is not null);
        if (place is null || !files.CanAccess(Resolve(place), FileAccessKind.Execute))
        {
            string cause = place is not null ? FileErrors.Denied : files.Stat(call.Runtime.Resolve(target)) is null ? FileErrors.Missing : "not a directory";
            return Refuse(call, shell.IsZsh ? $"{cause}: {target}" : $"{target}: {cause}");
        }

        call.Runtime.ChangeFolder(Resolve(place));
        bool isYash = shell.Options.Dialect is DialectName.Yash or DialectName.YashRs;
        if (call.Name == "popd" ? isYash : !shell.IsZsh && call.Name == "cd" && (word == "-" || place != target))
        {
            call.Write(call.Runtime.Folder + "\n");
        }

        return true;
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
        (Shell shell, IReadOnlyList<string> words) = (call.Shell, switches.Operands);
        if (words.Count > (shell.IsZsh ? 2 : 1))
        {
            return call.Fail(ErrorKind.InvalidArgument, "too many arguments", shell.Options.Dialect is DialectName.Zsh or DialectName.Bash ? 1 : 2);
        }

        string folder = call.Runtime.Folder;
        string? target = words switch
        {
            [] => shell.TextOf("HOME"),
            [var old, var replacement] => folder.IndexOf(old, StringComparison.Ordinal) is >= 0 and int at ? folder.Remove(at, old.Length).Insert(at, replacement) : null,
            _ => words[0],
        };
        return target is null ? call.Fail(ErrorKind.InvalidArgument, words.Count == 0 ? "HOME not set" : $"string not in pwd: {words[0]}")
            : FolderStackBuiltins.ChangeTo(call, switches, target);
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
