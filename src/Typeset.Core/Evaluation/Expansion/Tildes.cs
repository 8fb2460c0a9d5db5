using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Expansion;

/// <summary>Expands <c>~</c>, <c>~user</c> and zsh's <c>=program</c> in marked text. With none, the same string comes back.</summary>
internal static class Tildes
{
    /// <summary>At the start of a word; in bash and under MAGIC_EQUAL_SUBST, also in what looks like an assignment.</summary>
    public static string ExpandWord(Shell shell, string marked)
    {
        bool looksInValues = shell.Options[Option.MagicEqualSubst] || shell.Options.Dialect == DialectName.Bash;
        int equals = looksInValues && marked.IndexOf('~') > 0 ? Marks.FindUnquoted(marked, "=") : 0;
        return equals > 0 && equals < marked.Length && (shell.IsZsh || Names.IsIdentifier(marked.Substring(0, equals)))
            ? marked.Substring(0, equals + 1) + ExpandValue(shell, marked.Substring(equals + 1))
            : ExpandStart(shell, marked);
    }

    /// <summary>At the start of an assigned value, and after each colon.</summary>
    public static string ExpandValue(Shell shell, string marked)
    {
        List<string> entries = Marks.Split(marked, ":");
        for (int i = 0; i < entries.Count; i++)
        {
            entries[i] = ExpandStart(shell, entries[i]);
        }

        return Texts.Join(":", entries);
    }

    public static string ExpandStart(Shell shell, string marked)
    {
        if (marked is ['=', _, ..] && shell.Options[Option.Equals])
        {
            string program = Pattern.Unescape(marked.Substring(1));
            string? path = Programs.FindAll(shell, program).FirstOrDefault();
            return path is null ? Missing(shell, marked, $"{program} not found") : Marks.Quote(path);
        }

        if (marked is not ['~', ..])
        {
            return marked;
        }

        int end = marked.IndexOf('/') is >= 0 and int slash ? slash : marked.Length;
        string user = shell.IsZsh ? Pattern.Unescape(marked.Substring(1, end - 1)) : marked.Substring(1, end - 1);
        if (!user.All(c => Names.IsPart(c) || c is '-' or '+' or '.'))
        {
            return marked;
        }

        return FolderOf(shell, user) is { } folder
            ? Marks.Quote(folder) + marked.Substring(end)
            : Missing(shell, marked, $"no such user or named directory: {user}");
    }

    /// <summary>What follows the home folder in a path; null if the path is not within it.</summary>
    public static string? AfterHome(Shell shell, string path) =>
        shell.TextOf("HOME") is { Length: > 1 } home && (path + "/").StartsWith(home + "/", StringComparison.Ordinal)
            ? path.Substring(home.Length)
            : null;

    private static string? FolderOf(Shell shell, string user) => user switch
    {
        "" => shell.TextOf("HOME") ?? shell.Runtime.Platform.Machine.HomeOf(shell.Runtime.Platform.Machine.UserName) ?? "",
        "+" => shell.Runtime.Folder,
        "-" => shell.TextOf("OLDPWD"),
        _ when shell.IsZsh && shell.Store.Find(user) is { Kind: ParameterKind.Scalar, Text: ['/', ..] } named => named.Text,
        _ => shell.Runtime.Platform.Machine.HomeOf(user),
    };

    private static string Missing(Shell shell, string marked, string message) =>
        shell.IsZsh && shell.Options[Option.NoMatch] ? throw new TypesetException(ErrorKind.FileError, message) : marked;
}
