using System.Text;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>
/// Marked text is a word in which every character that was quoted, and could mean something to brace, tilde or
/// file-name expansion, has a backslash in front. It is also the source of a <see cref="Pattern"/>.
/// </summary>
internal static class Marks
{
    private const string PatternCharacters = "\\*?[]()|<>^~#!@+-=";
    private const string BraceCharacters = "{},:&";

    /// <summary>Whether any expansion might act on this text if it is unquoted.</summary>
    public static bool MayExpand(string text)
    {
        foreach (char c in text)
        {
            if (c is '*' or '?' or '[' or '(' or '|' or '<' or '^' or '~' or '#' or '{' or '\\')
            {
                return true;
            }
        }

        return text is ['=', _, ..] || text.Contains(":=") || text.Contains("==");
    }

    public static string Quote(string text) => Backslashes.Before(PatternCharacters + BraceCharacters, text);

    /// <summary>Text from a value that is to act as a pattern. A backslash in it quotes only what is special.</summary>
    public static string FromValue(string text, bool quotesAnything = false)
    {
        StringBuilder marked = new();
        for (int i = 0; i < text.Length; i++)
        {
            bool isEscape = text[i] == '\\'
                && i + 1 < text.Length
                && (quotesAnything || PatternCharacters.Contains(text[i + 1]));
            if (text[i] is '\\' or '{' or '}' or ',')
            {
                marked.Append('\\');
            }

            i += isEscape ? 1 : 0;
            marked.Append(text[i]);
        }

        return marked.ToString();
    }

    /// <summary>Makes a slash of each backslash that is text, and no mark.</summary>
    public static string WithForwardSlashes(string marked) => marked.Replace(@"\\", "/");

    /// <summary>
    /// The position of the next character of the set that has no backslash in front, or the text's length.
    /// </summary>
    public static int FindUnquoted(string marked, string set, int start = 0)
    {
        while (start < marked.Length && set.IndexOf(marked[start]) < 0)
        {
            start += marked[start] == '\\' ? 2 : 1;
        }

        return Math.Min(start, marked.Length);
    }

    /// <summary>Splits at each character of the set that has no backslash in front.</summary>
    public static List<string> Split(string marked, string set)
    {
        List<string> pieces = [];
        int start = 0;
        while (start <= marked.Length)
        {
            int end = FindUnquoted(marked, set, start);
            pieces.Add(marked.Substring(start, end - start));
            start = end + 1;
        }

        return pieces;
    }
}
