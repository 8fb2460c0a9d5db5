using System.Text;

namespace Typeset.Core.Text;

/// <summary>bash's ways of quoting a word. Each turns to <c>$'...'</c> for text that cannot be printed.</summary>
internal static class BashQuoting
{
    /// <summary>A value in <c>declare -p</c>.</summary>
    public static string Declare(string text) => Characters.IsPrintable(text) ? ZshQuoting.Double(text) : Dollar(text);

    /// <summary>A key in <c>declare -p</c>.</summary>
    public static string Key(string text) => text is "" or "@" || !IsPlain(text) ? Declare(text) : text;

    /// <summary>A value as <c>set</c> lists it.</summary>
    public static string Set(string text) => IsPlain(text) ? text : Single(text);

    /// <summary><c>${x@Q}</c>.</summary>
    public static string Single(string text) =>
        text == "'" ? "\\'" : Characters.IsPrintable(text) ? ZshQuoting.Single(text) : Dollar(text);

    /// <summary><c>printf %q</c>.</summary>
    public static string Printf(string text)
    {
        if (text.Length == 0 || !Characters.IsPrintable(text))
        {
            return Single(text);
        }

        var result = new StringBuilder(text.Length + 8);
        for (var offset = 0; offset < text.Length; offset++)
        {
            result.Append(text[offset] == ',' || IsSpecialAt(text, offset) ? "\\" : "").Append(text[offset]);
        }

        return result.ToString();
    }

    private static string Dollar(string text)
    {
        var result = new StringBuilder("$'");
        for (var offset = 0; offset < text.Length; offset += Characters.SizeAt(text, offset))
        {
            var codePoint = Characters.CodePointAt(text, offset);
            _ = codePoint switch
            {
                '\e' => result.Append("\\E"),
                '\\' or '\'' => result.Append('\\').Append(text[offset]),
                _ when Characters.IsPrintable(codePoint) =>
                    result.Append(text, offset, Characters.SizeAt(text, offset)),
                _ => Backslashes.AppendCEscape(result, codePoint),
            };
        }

        return result.Append('\'').ToString();
    }

    private static bool IsPlain(string text)
    {
        for (var offset = 0; offset < text.Length; offset++)
        {
            if (IsSpecialAt(text, offset))
            {
                return false;
            }
        }

        return Characters.IsPrintable(text);
    }

    private static bool IsSpecialAt(string text, int offset) => text[offset] switch
    {
        '#' => offset == 0,
        '~' => offset == 0 || text[offset - 1] is '=' or ':',
        ' ' or '\'' or '"' or '\\' or '|' or '&' or ';' or '(' or ')' or '<' or '>' or '!' or '{' or '}' or '*' or '['
            or '?'
            or ']' or '^' or '$' or '`' => true,
        _ => false,
    };
}
