using System.Text.RegularExpressions;

namespace Typeset.Core.Platform;

/// <summary>Windows' lists of folders, such as <c>Path</c>, to which a profile from Unix adds with colons.</summary>
internal static class FolderLists
{
    // The colon of a drive parts nothing, and nor does a semicolon in quotes.
    private const string Entry =
        """(?:(?:[\\/]{2}[?.][\\/])?[A-Za-z]:(?=[\\/;:]|\z)|"[^"]*"|[^;:])(?:"[^"]*"|[^;:])*""";

    /// <summary>An empty entry is left out, since Windows does not take it for the current folder.</summary>
    public static IEnumerable<string> Split(string text) =>
        Regex.Matches(text, Entry).Cast<Match>().Select(entry => entry.Value);

    public static IEnumerable<string> FoldersIn(string list, bool hasWindowsRules) =>
        hasWindowsRules ? Split(list).Select(FolderOf) : list.Split(':');

    /// <summary>The same for all spellings of one folder.</summary>
    public static string IdentityOf(string entry) =>
        FolderOf(entry).Replace('/', '\\').TrimEnd('\\').ToUpperInvariant();

    /// <summary>
    /// Whether a text can hardly be anything else: it starts at a drive or a share, and no colon parts it.
    /// </summary>
    public static bool IsOne(string text) =>
        Regex.IsMatch(text, """\A"?(?:[A-Za-z]:[\\/]|\\\\)""")
        && Split(text).Count() <= text.Split([';'], StringSplitOptions.RemoveEmptyEntries).Length;

    private static string FolderOf(string entry) => entry.Replace("\"", "");
}
