using System.Text;

namespace Typeset.Core.Text;

/// <summary>The backslash escapes that every shell's quoting is built from.</summary>
internal static class Backslashes
{
    /// <summary>
    /// Puts a backslash before each character of the text that is one of <paramref name="specials"/>.
    /// </summary>
    public static string Before(string specials, string text)
    {
        StringBuilder? result = null;
        var copied = 0;
        for (var offset = 0; offset < text.Length; offset++)
        {
            if (text[offset] is not (>= 'a' and <= 'z') && specials.IndexOf(text[offset]) >= 0)
            {
                (result ??= new StringBuilder(text.Length + 8)).Append(text, copied, offset - copied).Append('\\');
                copied = offset;
            }
        }

        return result is null ? text : result.Append(text, copied, text.Length - copied).ToString();
    }

    /// <summary>
    /// Appends a character as C writes it: by its letter if it has one, or else each of its bytes in octal.
    /// </summary>
    public static StringBuilder AppendCEscape(StringBuilder result, int codePoint)
    {
        if (codePoint is >= '\a' and <= '\r')
        {
            return result.Append('\\').Append("abtnvfr"[codePoint - '\a']);
        }

        foreach (var value in Utf8Text.Encode(Characters.FromCodePoint(codePoint)))
        {
            result.Append('\\').Append(Convert.ToString(value, 8).PadLeft(3, '0'));
        }

        return result;
    }
}
