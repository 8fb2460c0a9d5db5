namespace Typeset.Core.Text;

/// <summary>Finds where a quotation or substitution in shell text ends, without interpreting it.</summary>
internal static class QuoteScanner
{
    public const int Unfinished = -1;

    /// <summary>
    /// The offset after the construct that starts at <paramref name="start"/>, which may be one plain character.
    /// </summary>
    public static int Skip(string text, int start, bool inDoubleQuotes = false, int depth = 0)
    {
        var next = start + 1 < text.Length ? text[start + 1] : '\0';
        return (text[start], next) switch
        {
            ('\\', _) => Math.Min(start + 2, text.Length),
            ('\'', _) when !inDoubleQuotes => SkipPlain(text, start + 1, '\'', escapes: false),
            ('$', '\'') when !inDoubleQuotes => SkipPlain(text, start + 2, '\'', escapes: true),
            ('`', _) => SkipPlain(text, start + 1, '`', escapes: true),
            ('"', _) => SkipNested(text, start + 1, '"', '"', inDoubleQuotes: true, depth),
            ('$', '(') => SkipNested(text, start + 2, '(', ')', inDoubleQuotes: false, depth),
            ('$', '[') => SkipNested(text, start + 2, '[', ']', inDoubleQuotes: true, depth),
            ('$', '{') => SkipNested(text, start + 2, inDoubleQuotes ? '}' : '{', '}', inDoubleQuotes, depth),
            _ => start + 1,
        };
    }

    /// <summary>
    /// The offset after the <paramref name="close"/> that ends a construct whose content starts at
    /// <paramref name="offset"/>.
    /// </summary>
    public static int SkipNested(string text, int offset, char open, char close, bool inDoubleQuotes, int depth = 0)
    {
        Limits.Nesting.Check(depth);
        Limits.EnsureStack();
        var unclosed = 1;
        while (offset != Unfinished && offset < text.Length)
        {
            unclosed += text[offset] == close ? -1 : text[offset] == open ? 1 : 0;
            if (unclosed == 0)
            {
                return offset + 1;
            }

            offset = Skip(text, offset, inDoubleQuotes, depth + 1);
        }

        return Unfinished;
    }

    private static int SkipPlain(string text, int offset, char close, bool escapes)
    {
        for (; offset < text.Length; offset += escapes && text[offset] == '\\' ? 2 : 1)
        {
            if (text[offset] == close)
            {
                return offset + 1;
            }
        }

        return Unfinished;
    }
}
