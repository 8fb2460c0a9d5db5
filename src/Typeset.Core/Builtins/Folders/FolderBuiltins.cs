using Typeset.Core.Execution;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Folders;

/// <summary><c>cd</c> and <c>pwd</c>.</summary>
internal static class FolderBuiltins
{
    public static int Change(Call call) => Switches.Apply(call, call.Rules.Folders.CdOptions, Change);

    public static int Show(Call call) => Switches.Apply(call, "LPr", (_, switches) =>
    {
        string folder = call.Process.Folder;
        call.Write(
            (IsPhysical(call, switches) || switches['r'] ? call.Process.Platform.Files.RealPath(folder) : folder)
                + "\n");
        return 0;
    });

    public static bool IsPhysical(Call call, Switches switches) =>
        switches['P'] || (call.Shell.Options[Option.ChaseLinks] && !switches['L']);

    /// <summary>
    /// Changes to the folder that a word names, searching <c>CDPATH</c>. False after a failure, which it reports.
    /// </summary>
    public static bool TryEnter(Call call, string word, bool isPhysical = false)
    {
        Shell shell = call.Shell;
        IFileSystem files = call.Process.Platform.Files;
        string? target = word == "-" ? shell.TextOf("OLDPWD") : word;
        if (target is null)
        {
            return Refuse(call, "OLDPWD not set");
        }

        isPhysical |= shell.Options[Option.ChaseDots] && target.Split('/').Contains("..");
        string? place = Places(call, target).Concat(NamedPlaces(call, target))
            .FirstOrDefault(path => files.Stat(Resolve(path))?.Kind == FileKind.Directory && IsReached(path));
        if (place is null)
        {
            return Refuse(
                call, shell.Wording.WithSubject(Exists(target) ? "not a directory" : FileErrors.Missing, target));
        }

        if (!files.CanAccess(Resolve(place), FileAccessKind.Execute))
        {
            return Refuse(call, shell.Wording.WithSubject(FileErrors.Denied, target));
        }

        string folder = Resolve(place);
        shell.Assign("OLDPWD", call.Process.Folder);

        // A recording must meet PWD before the folder changes.
        shell.Store.SlotOf("PWD");
        shell.Assign("PWD", call.Process.State.OwnFolder = folder);

        FolderRules rules = call.Rules.Folders;
        bool wasFound = call.Name == "cd" && (word == "-" || place != target);
        if (call.Name == "popd" ? rules.PopdShowsFolder : wasFound && rules.CdShowsFoundFolder)
        {
            call.Write(call.Process.Folder + "\n");
        }

        return true;

        string Resolve(string path) =>
            isPhysical ? files.RealPath(call.Process.Resolve(path)) : Paths.Normalize(call.Process.Resolve(path));

        // Each step of the way must exist, unless the way starts from a folder that has been removed.
        bool IsReached(string path) => Exists(path) || (!Paths.IsAbsolute(path) && !Exists("."));

        bool Exists(string path) => files.Stat(call.Process.Resolve(path)) is not null;
    }

    private static int Change(Call call, Switches switches)
    {
        Shell shell = call.Shell;
        IReadOnlyList<string> words = switches.Operands;
        if (words.Count > (call.Rules.Folders.CdReplaces ? 2 : 1))
        {
            return call.Fail(ErrorKind.InvalidArgument, "too many arguments", shell.Rules.FailureStatus);
        }

        string? target = words switch
        {
            [] => Tildes.Home(shell.Expander),
            [var old, var replacement] => ReplaceFirst(call.Process.Folder, old, replacement),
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

    private static IEnumerable<string> Places(Call call, string target)
    {
        Shell shell = call.Shell;
        bool isAnchored = Paths.IsAbsolute(target) || Paths.ForShell(target).Split('/')[0] is "." or "..";
        string[] folders = !isAnchored && shell.TextOf("CDPATH") is { Length: > 0 } list
            ? [.. shell.Store.FoldersIn(list)]
            : [];
        IEnumerable<string> searched = folders.Select(folder => folder == "" ? target : $"{folder}/{target}");
        bool startsHere = call.Rules.Folders.SearchesHereFirst && !folders.Any(folder => folder is "" or ".");
        return startsHere ? [target, .. searched] : [.. searched, target];
    }

    // Under CDABLE_VARS the start of a word may be the name of a folder, or of a parameter that holds one.
    private static IEnumerable<string> NamedPlaces(Call call, string target)
    {
        string name = target.Split('/')[0];
        string? folder = !call.Shell.Options[Option.CdableVars] ? null
            : call.Process.State.NamedFolders.Find(name) ?? (Names.IsIdentifier(name) ? call.Shell.TextOf(name) : null);
        return folder is null or "" ? [] : [folder + target.Substring(name.Length)];
    }

    private static bool Refuse(Call call, string message)
    {
        call.Fail(ErrorKind.FileError, message);
        return false;
    }
}
