using System.Text;
using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Syntax;

// Words and their quoting.
internal sealed partial class Parser
{
    private enum WordEnd
    {
        Delimiter,

        /// <summary>The operand of <c>=~</c>, which may hold parentheses and bars in every dialect.</summary>
        Regex,
        Text,
    }

    private enum QuoteEnd
    {
        Quote,
        Semicolon,
        Text,
    }

    private static bool IsOrdinary(char c) =>
        c > '~' || char.IsLetterOrDigit(c) || c is '_' or '-' or '.' or '=' or ',' or '/';

    private Word ReadWord(WordEnd end, bool splitsBrace = true)
    {
        int start = position;
        WordPart? first = Peek() == '\'' ? ReadSingleQuoted() : ReadOrdinary();
        if (first is not null && (AtEnd || (Peek() is ' ' or '\n' or ';' && end != WordEnd.Text)))
        {
            return new Word([first], first is LiteralPart plain ? plain.Text : WrittenSince(start));
        }

        // Most words are that one part. The rest are read again, part by part.
        position = start;
        return ReadWordByParts(end, splitsBrace);
    }

    private Word ReadWordByParts(WordEnd end, bool splitsBrace)
    {
        int start = position;
        PartList parts = new(text, start);
        int parentheses = 0;
        int braces = 0;
        while (!AtEnd)
        {
            char c = Peek();
            if (ReadSpecialPart(parts)
                || (c is '<' or '>' or '=' && end != WordEnd.Text && ReadAngled(parts, isFirst: position == start)))
            {
                continue;
            }

            bool closesGroup = c == '}'
                && braces == 0
                && splitsBrace
                && grammar.ClosesBraceAnywhere
                && EndsWord(position + 1);
            if (end != WordEnd.Text
                && parentheses == 0
                && (closesGroup || (IsDelimiter(c) && !ContinuesWord(end, position == start))))
            {
                break;
            }

            parentheses += DepthChange(c, '(', ')');
            braces = Math.Max(0, braces + DepthChange(c, '{', '}'));
            position++;
        }

        return parentheses <= 0 || end == WordEnd.Text
            ? new Word(parts.Finish(position), WrittenSince(start))
            : throw Unexpected();
    }

    private LiteralPart? ReadOrdinary()
    {
        int start = position;
        while (IsOrdinary(Peek()))
        {
            position++;
        }

        if (position == start)
        {
            return null;
        }

        bool wasPeeked = peeked.Position == start && peeked.Word.Length == position - start;
        return new LiteralPart(wasPeeked ? peeked.Word : Since(start));
    }

    private bool ContinuesWord(WordEnd end, bool isFirst) => Peek() switch
    {
        '(' when end == WordEnd.Regex => true,
        '(' when Peek(1) == ')' => false,
        '(' => grammar.HasBareGroups || (rules.HasKshForms && !isFirst && Peek(-1) is '@' or '*' or '+' or '?' or '!'),
        '|' => end == WordEnd.Regex && Peek(1) != '|',
        _ => false,
    };

    /// <summary>The length of a pattern such as <c>&lt;1-9&gt;</c> here, or 0.</summary>
    private int NumericRangeLength(int ahead = 0)
    {
        int length = 1;
        int dashes = 0;
        for (; IsDigit(Peek(ahead + length)) || Peek(ahead + length) == '-'; length++)
        {
            dashes += Peek(ahead + length) == '-' ? 1 : 0;
        }

        return rules.HasBarePatterns && Peek(ahead) == '<' && dashes == 1 && Peek(ahead + length) == '>'
            ? length + 1
            : 0;
    }

    private bool ReadAngled(PartList parts, bool isFirst)
    {
        if (Peek(1) == '(' && (Peek() != '=' || (isFirst && rules.HasFileSubstitution)))
        {
            int start = position;
            position += 2;
            processSubstitutions++;
            parts.Add(start, new ProcessPart(text[start], ReadCommandSubstitution().Body), position);
            return true;
        }

        int length = NumericRangeLength();
        position += length;
        return length > 0;
    }

    /// <summary>Reads a quoted piece or an expansion, outside double quotes, if one starts here.</summary>
    private bool ReadSpecialPart(PartList parts)
    {
        int start = position;
        WordPart? part = Peek() switch
        {
            '\\' => ReadBackslash(),
            '\'' => ReadSingleQuoted(),
            '"' => ReadDoubleQuoted(),
            '`' => ReadBackquoted(isQuoted: false),
            '$' when Peek(1) == '\'' && rules.DollarQuotes is { } style => ReadDollarQuoted(style),
            '$' when rules.HasLocaleQuotes && Take("$\"") => ReadDoubleQuoted(isOpen: true),
            '$' => ReadDollar(isQuoted: false),
            _ => null,
        };
        parts.Add(start, part, position);
        return position > start;
    }

    /// <summary>
    /// The same within double quotes, where a backslash quotes only the characters given and those of expansions.
    /// </summary>
    private bool ReadQuotedSpecialPart(PartList parts, string escapable)
    {
        int start = position;
        WordPart? part = Peek() switch
        {
            '\\' when Peek(1) is '$' or '`' or '\\' or '\n' || escapable.IndexOf(Peek(1)) >= 0 => ReadBackslash(),
            '`' => ReadBackquoted(isQuoted: true),
            '$' => ReadDollar(isQuoted: true),
            _ => null,
        };
        parts.Add(start, part, position);
        return position > start;
    }

    private List<WordPart> ReadQuotedParts(QuoteEnd end)
    {
        PartList parts = new(text, position);
        while (!AtEnd && !(Peek() == '"' && end == QuoteEnd.Quote) && !(Peek() == ';' && end == QuoteEnd.Semicolon))
        {
            if (!ReadQuotedSpecialPart(parts, end == QuoteEnd.Quote ? "\"" : ""))
            {
                position++;
            }
        }

        return parts.Finish(position);
    }

    private QuotedPart? ReadBackslash()
    {
        position++;
        if (AtEnd)
        {
            return new QuotedPart(rules.DropsLastBackslash ? "" : "\\");
        }

        int start = position;
        position += Characters.SizeAt(text, position);
        return text[start] == '\n' ? null : new QuotedPart(Since(start));
    }

    private QuotedPart ReadSingleQuoted()
    {
        int start = position + 1;
        do
        {
            MovePastSingleQuote(text.IndexOf('\'', position + 1));
        }
        while (Peek() == '\'' && grammar.Options[Option.RcQuotes]);

        string body = text.Substring(start, position - 1 - start);
        return new QuotedPart(grammar.Options[Option.RcQuotes] ? body.Replace("''", "'") : body);
    }

    private void MovePastSingleQuote(int close) => position = close >= 0 ? close + 1 : throw Error("unmatched '");

    private DoubleQuotedPart ReadDoubleQuoted(bool isOpen = false)
    {
        position += isOpen ? 0 : 1;
        List<WordPart> parts = ReadQuotedParts(QuoteEnd.Quote);
        return Take('"') ? new DoubleQuotedPart(parts) : throw Error("unmatched \"");
    }

    private QuotedPart ReadDollarQuoted(EscapeStyle style)
    {
        int start = position + 2;
        MovePastSingleQuote(EndOfQuote(position + 1));
        return new QuotedPart(Escapes.Decode(text.Substring(start, position - 1 - start), style));
    }

    private CommandPart ReadBackquoted(bool isQuoted)
    {
        StringBuilder body = new();
        for (position++; !Take('`'); position++)
        {
            if (AtEnd)
            {
                throw Error("unmatched `");
            }

            if (Peek() == '\\' && (Peek(1) is '$' or '`' or '\\' || (isQuoted && Peek(1) == '"')))
            {
                position++;
            }

            body.Append(Peek());
        }

        string commands = body.ToString();
        return new CommandPart(Within(commands).ParseAll()) { Reading = ReadingOf(commands, Line) };
    }

    private CommandPart ReadCommandSubstitution()
    {
        AliasUse? opener = aliasUse;
        int start = position;
        Block body = ParseList();
        Expect(")");
        EndWordPart(opener);
        return new CommandPart(body) { Reading = ReadingOf(new(text, start, position - 1 - start), body.Line) };
    }

    private Reading? ReadingOf(SourceText commands, int firstLine) =>
        grammar.RereadsSubstitutions ? new(commands, firstLine, grammar.ActiveAliases) : null;

    /// <summary>
    /// Where <c>))</c> closes the <c>((</c> that is here, or -1 if these are two parentheses that close apart.
    /// </summary>
    private int EndOfDoubleParentheses()
    {
        int close = Sees("((") ? FindClose(position + 1, ')', skipsQuotes: true) : -1;
        return close >= 0 && SeesAt(close, "))") ? close : -1;
    }

    private Word? ReadDoubleParentheses()
    {
        int end = EndOfDoubleParentheses();
        if (end < 0)
        {
            return null;
        }

        Word expression = Within(position + 2, end).ParseDocument();
        position = end + 2;
        return expression;
    }
}
