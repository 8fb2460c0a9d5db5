using System.Text;

namespace Typeset.Core.Text;

/// <summary>zsh's ways of quoting a word.</summary>
internal static class ZshQuoting
{
    /// <summary>
    /// As <c>typeset -p</c> and (q+) quote. Like zsh's, this does not read back for a few control characters;
    /// <see cref="Dollar"/> does.
    /// </summary>
    public static string Listing(string text, bool rcQuotes = false)
    {
        if (!Characters.IsPrintable(text))
        {
            return "$'" + ControlNotation.Show(text, quoted: true) + "'";
        }

        if (text.Length > 0 && !HasSpecial(text))
        {
            return text;
        }

        return rcQuotes || text.IndexOf('\'') < 0
            ? Single(text, rcQuotes)
            : string.Join("\\'", text.Split('\'').Select(part => part.Length == 0 ? part : "'" + part + "'"));
    }

    /// <summary>(q) and <c>printf %q</c>.</summary>
    public static string Backslash(string text)
    {
        var result = new StringBuilder(text.Length + 8);
        for (var offset = 0; offset < text.Length; offset += Characters.SizeAt(text, offset))
        {
            if (!Characters.IsPrintable(Characters.CodePointAt(text, offset)))
            {
                AppendUnprintable(result.Append("$'"), text, offset).Append('\'');
                continue;
            }

            if (NeedsQuoting(text[offset], offset == 0))
            {
                result.Append('\\');
            }

            result.Append(text, offset, Characters.SizeAt(text, offset));
        }

        return text.Length == 0 ? "''" : result.ToString();
    }

    /// <summary>(qq).</summary>
    public static string Single(string text, bool rcQuotes = false) =>
        "'" + text.Replace("'", rcQuotes ? "''" : "'\\''") + "'";

    /// <summary>(qqq).</summary>
    public static string Double(string text) => "\"" + Backslashes.Before("\\\"$`", text) + "\"";

    /// <summary>(qqqq).</summary>
    public static string Dollar(string text)
    {
        var result = new StringBuilder("$'");
        for (var offset = 0; offset < text.Length; offset += Characters.SizeAt(text, offset))
        {
            if (Characters.IsPrintable(Characters.CodePointAt(text, offset)))
            {
                result.Append(text[offset] is '\\' or '\'' or '!' ? "\\" : "")
                    .Append(text, offset, Characters.SizeAt(text, offset));
            }
            else
            {
                AppendUnprintable(result, text, offset);
            }
        }

        return result.Append('\'').ToString();
    }

    /// <summary>(q-).</summary>
    public static string Minimal(string text) => text.Length == 0
        ? "''"
        : string.Join("\\'", text.Split('\'').Select((part, index) =>
            part.Where((c, offset) => NeedsQuoting(c, index == 0 && offset == 0)).Any() ? "'" + part + "'" : part));

    /// <summary>(V).</summary>
    public static string Visible(string text) =>
        Characters.IsPrintable(text) ? text : ControlNotation.Show(text, quoted: false);

    /// <summary>(b).</summary>
    public static string ForPattern(string text) => Backslashes.Before("#^*()|[]<>?~\\", text);

    /// <summary>
    /// (Q). Text whose quotes do not balance comes back unchanged, with the cause in <paramref name="error"/>.
    /// </summary>
    public static string Unquote(string text, out string? error) => QuoteRemover.Remove(text, out error);

    private static bool HasSpecial(string text)
    {
        foreach (var c in text)
        {
            if (IsSpecial(c))
            {
                return true;
            }
        }

        return false;
    }

    private static bool NeedsQuoting(char c, bool isFirst) => IsSpecial(c) && (isFirst || c is not ('=' or '~'));

    private static bool IsSpecial(char c) => c is '#' or '$' or '^' or '*' or '(' or ')' or '=' or '|' or '{' or '}'
        or '[' or ']'
        or '`' or '<' or '>' or '?' or '~' or ';' or '&' or '\n' or '\t' or ' ' or '\\' or '\'' or '"' or '\0';

    private static StringBuilder AppendUnprintable(StringBuilder result, string text, int offset) =>
        text[offset] == '\0' && !(offset + 1 < text.Length && text[offset + 1] is >= '0' and <= '7')
            ? result.Append("\\0")
            : Backslashes.AppendCEscape(result, Characters.CodePointAt(text, offset));
}
