using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>Expands <c>~</c>, <c>~user</c> and zsh's <c>=program</c> in marked text. With none, the same string comes back.</summary>
internal static class Tildes
{
    /// <summary>At the start of a word; in bash and under MAGIC_EQUAL_SUBST, also in what looks like an assignment.</summary>
    public static string ExpandWord(Expander expander, string marked)
    {
        bool looksInValues = expander.Options[Option.MagicEqualSubst] || expander.Rules.ExpandsTildeAfterName;
        bool hasSign = looksInValues && (marked.IndexOf('~') > 0 || (expander.Options[Option.Equals] && marked.Contains('=')));
        int equals = hasSign ? Marks.FindUnquoted(marked, "=") : 0;
        bool isAssignment = equals > 0 && equals < marked.Length
            && (!expander.Rules.ExpandsTildeAfterName || Names.IsIdentifier(marked.Substring(0, equals)));
        return isAssignment
            ? marked.Substring(0, equals + 1) + ExpandValue(expander, marked.Substring(equals + 1))
            : ExpandStart(expander, marked);
    }

    /// <summary>At the start of an assigned value, and after each colon.</summary>
    public static string ExpandValue(Expander expander, string marked)
    {
        List<string> entries = Marks.Split(marked, ":");
        for (int i = 0; i < entries.Count; i++)
        {
            entries[i] = ExpandStart(expander, entries[i]);
        }

        return Texts.Join(":", entries);
    }

    public static string ExpandStart(Expander expander, string marked)
    {
        if (marked is ['=', _, ..] && expander.Options[Option.Equals])
        {
            string program = Pattern.Unescape(marked.Substring(1));
            string? path = expander.Commands.FindProgram(program);
            return path is null ? Missing(expander, marked, $"{program} not found") : Marks.Quote(path);
        }

        if (marked is not ['~', ..])
        {
            return marked;
        }

        int end = marked.IndexOf('/') is >= 0 and int slash ? slash : marked.Length;
        string written = marked.Substring(1, end - 1);
        string user = expander.Rules.HasNamedFolders ? Pattern.Unescape(written) : written;
        if (!user.All(c => Names.IsPart(c) || c is '-' or '+' or '.'))
        {
            return marked;
        }

        return FolderOf(expander, user) is { } folder
            ? Marks.Quote(folder) + marked.Substring(end)
            : Missing(expander, marked, $"no such user or named directory: {user}");
    }

    /// <summary>Quotes each sign at which an expansion could start.</summary>
    public static string Disarm(string marked)
    {
        string quoted = marked.Replace(":~", ":\\~").Replace("=~", "=\\~");
        return quoted is ['~' or '=', ..] ? "\\" + quoted : quoted;
    }

    /// <summary>The value of <c>HOME</c> as it is stored, without padding or a change of case.</summary>
    public static string? Home(Expander expander) =>
        expander.Store.Find("HOME") is { IsSet: true, Kind: ParameterKind.Scalar } home && !home.Has(Attributes.Reference)
            ? home.Text
            : expander.TextOf("HOME");

    /// <summary>What follows the home folder in a path; null if the path is not within it.</summary>
    public static string? AfterHome(Expander expander, string path) =>
        Home(expander) is { Length: > 1 } home && (path + "/").StartsWith(home + "/", StringComparison.Ordinal)
            ? path.Substring(home.Length)
            : null;

    private static string? FolderOf(Expander expander, string user) => user switch
    {
        "" => Home(expander) ?? expander.Host.Platform.Machine.HomeOf(expander.Host.Platform.Machine.UserName) ?? "",
        "+" => expander.Host.Folder,
        "-" => expander.TextOf("OLDPWD"),
        _ => NamedFolder(expander, user) ?? expander.Host.Platform.Machine.HomeOf(user),
    };

    private static string? NamedFolder(Expander expander, string name) =>
        expander.Rules.HasNamedFolders && expander.Store.Find(name) is { Kind: ParameterKind.Scalar, Text: ['/', ..] } named
            ? named.Text
            : null;

    private static string Missing(Expander expander, string marked, string message) =>
        expander.Rules.HasNamedFolders && expander.Options[Option.NoMatch]
            ? throw new TypesetException(ErrorKind.FileError, message)
            : marked;
}
