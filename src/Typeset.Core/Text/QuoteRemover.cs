using System.Text;

namespace Typeset.Core.Text;

/// <summary>Takes one level of quotes off a word, leaving command substitutions as they are.</summary>
internal static class QuoteRemover
{
    public static string Remove(string text, out string? error)
    {
        error = FindUnfinished(text);
        if (error is not null)
        {
            return text;
        }

        var result = new StringBuilder(text.Length);
        var inDoubleQuotes = false;
        for (var offset = 0; offset < text.Length;)
        {
            if (text[offset] == '"')
            {
                inDoubleQuotes = !inDoubleQuotes;
                offset++;
                continue;
            }

            var opensBraces = text[offset] == '$' && offset + 1 < text.Length && text[offset + 1] == '{';
            var end = opensBraces ? offset + 2 : QuoteScanner.Skip(text, offset, inDoubleQuotes);
            if (end == QuoteScanner.Unfinished)
            {
                return result.Append(text, offset, text.Length - offset).ToString();
            }

            result.Append(end == offset + 1 && text[offset] != '\\'
                ? text[offset].ToString()
                : Content(text.Substring(offset, end - offset), inDoubleQuotes));
            offset = end;
        }

        return Utf8Text.Normalize(result.ToString());
    }

    private static string Content(
        string piece, bool inDoubleQuotes) => (piece[0], piece.Length > 1 ? piece[1] : '\n') switch
        {
            ('\\', '\n') => "",
            ('\\', var escaped) when !inDoubleQuotes || escaped is '\\' or '"' or '$' or '`' => piece.Substring(1),
            ('\'', _) => piece.Substring(1, piece.Length - 2),
            ('$', '\'') => Escapes.Decode(piece.Substring(2, piece.Length - 3), EscapeStyle.DollarQuote),
            _ => piece,
        };

    private static string? FindUnfinished(string text)
    {
        for (var offset = 0; offset < text.Length;)
        {
            var end = QuoteScanner.Skip(text, offset);
            if (end == QuoteScanner.Unfinished)
            {
                var opener = text[text[offset] == '$' ? offset + 1 : offset];
                return opener switch
                {
                    '{' => "closing brace expected",
                    '(' or '[' => "parse error in parameter value",
                    _ => "unmatched " + opener,
                };
            }

            offset = end;
        }

        return null;
    }
}
