using Typeset.Core.Arithmetic;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>
/// Expands <c>~</c>, <c>~user</c> and zsh's <c>=program</c> in marked text. With none, the same string comes back.
/// </summary>
internal static class Tildes
{
    /// <summary>
    /// At the start of a word; in bash and under MAGIC_EQUAL_SUBST, also in what looks like an assignment.
    /// </summary>
    public static string ExpandWord(Expander expander, string marked)
    {
        bool looksInValues = expander.Options[Option.MagicEqualSubst] || expander.Rules.ExpandsTildeAfterName;
        bool hasSign = looksInValues
            && (marked.IndexOf('~') > 0 || (expander.Options[Option.Equals] && marked.Contains('=')));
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
            // A colon may be a part of the name in ~[name].
            while (expander.Rules.HasNamedFolders
                && entries[i] is ['~', '[', ..]
                && !entries[i].Contains(']')
                && i + 1 < entries.Count)
            {
                entries[i] += ":" + entries[i + 1];
                entries.RemoveAt(i + 1);
            }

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

        if (expander.Rules.HasNamedFolders && marked is [_, '[', ..] && marked.IndexOf(']') is > 0 and int close)
        {
            string name = Pattern.Unescape(marked.Substring(2, close - 2));
            return AskHooks(expander, "n", name) is [string found, ..]
                ? Marks.Quote(found) + marked.Substring(close + 1)
                : Missing(expander, marked, $"no directory expansion: ~[{name}]");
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
        expander.Store.Find("HOME") is { IsSet: true, Kind: ParameterKind.Scalar } home
            && !home.Has(Attributes.Reference)
            ? home.Text
            : expander.TextOf("HOME");

    /// <summary>
    /// The shortest way to write a path: a tilde for the home folder or with a folder's name, if one will do, and the
    /// rest.
    /// </summary>
    public static (string Tilde, string Remainder) Shorten(Expander expander, string path)
    {
        IEnumerable<(string Name, string Folder)> named = expander.Rules.HasNamedFolders
            ? expander.Host.NamedFolders
            : [];
        (string Tilde, string Remainder) shortest = named.Where(entry => entry.Name.Length < entry.Folder.Length)
            .Prepend((Name: "", Folder: Paths.ForShell(Home(expander) ?? "")))
            .Where(entry =>
                entry.Folder.Length > 1 && (path + "/").StartsWith(entry.Folder + "/", StringComparison.Ordinal))
            .OrderBy(entry => entry.Name.Length - entry.Folder.Length)
            .Select(entry => ("~" + entry.Name, path.Substring(entry.Folder.Length)))
            .DefaultIfEmpty(("", path))
            .First();

        // A hook's name is taken if it stands for more of the path.
        return expander.Rules.HasNamedFolders
            && AskHooks(expander, "d", path) is [string name, string length]
            && Number.TryParsePlain(length, out long covered)
            && Characters.Slice(path, 0, (int)Math.Min(covered, path.Length)).Length is var end
            && end > path.Length - shortest.Remainder.Length
                ? ($"~[{name}]", path.Substring(end))
                : shortest;
    }

    /// <summary>The same as one text.</summary>
    public static string Abbreviate(Expander expander, string path)
    {
        (string tilde, string remainder) = Shorten(expander, path);
        return tilde + remainder;
    }

    private static string[] AskHooks(Expander expander, string question, string subject) =>
        expander.MayRunText
        && expander.Commands.AskFolderHooks(question, subject)
        && expander.Store.Find("reply") is { Kind: ParameterKind.Array } reply
            ? [.. reply.Items]
            : [];

    private static string? FolderOf(Expander expander, string user) => user switch
    {
        "" => Home(expander) ?? expander.Host.Platform.Machine.HomeOf(expander.Host.Platform.Machine.UserName) ?? "",
        "+" => expander.Host.Folder,
        "-" => expander.TextOf("OLDPWD"),
        _ => StackEntry(expander, user) ?? NamedFolder(expander, user) ?? expander.Host.Platform.Machine.HomeOf(user),
    };

    // ~2 and ~+2 count from the working folder, and ~-2 from the other end of the stack.
    private static string? StackEntry(Expander expander, string place)
    {
        if (!Number.TryParsePlain(place[0] is '+' or '-' ? place.Substring(1) : place, out long number))
        {
            return null;
        }

        string[] entries = [expander.Host.Folder, .. expander.Host.FolderStack];
        bool countsFromEnd = place[0] == (expander.Options[Option.PushdMinus] ? '+' : '-');
        return number < entries.Length ? entries[countsFromEnd ? entries.Length - 1 - number : number] : null;
    }

    private static string? NamedFolder(Expander expander, string name) => !expander.Rules.HasNamedFolders ? null
        : expander.Host.NamedFolders.FirstOrDefault(entry => entry.Name == name).Folder
            ?? (expander.Store.Find(name) is { Kind: ParameterKind.Scalar } named && Paths.IsAbsolute(named.Text)
                ? named.Text
                : null);

    private static string Missing(Expander expander, string marked, string message) =>
        expander.Rules.HasNamedFolders && expander.Options[Option.NoMatch]
            ? throw new TypesetException(ErrorKind.FileError, message)
            : marked;
}
