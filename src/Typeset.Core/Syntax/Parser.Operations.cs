namespace Typeset.Core.Syntax;

// The operator of a parameter expansion, with its operands.
internal sealed partial class Parser
{
    private FaultyPart? ReadOperation(ParameterPart part, bool isQuoted)
    {
        int start = position;
        part.Operation = ReadFallback(isQuoted) ?? ReadPatternOperation(isQuoted) ?? rules switch
        {
            { HasExpansionFlags: true } => ReadZshOperation(isQuoted),
            { HasTransformations: true } => ReadBashOperation(part, isQuoted),
            _ => null,
        };
        if (part.Operation is Modify && Peek() != '}')
        {
            string letter = Take(':') && Peek() != '}' ? $" `{Peek()}'" : "";
            return new FaultyPart(ErrorKind.InvalidSubstitution, $"unrecognized modifier{letter}");
        }

        return part.Operation is null || position == start || (part.IsLength && !rules.HasExpansionFlags)
            ? BadSubstitution
            : null;
    }

    private Fallback? ReadFallback(bool isQuoted)
    {
        int colons = Peek() switch
        {
            ':' when rules.HasExpansionFlags && Sees("::=") => 2,
            ':' => 1,
            _ => 0,
        };
        char sign = Peek(colons);
        if (sign is not ('-' or '+' or '=' or '?'))
        {
            return null;
        }

        position += colons + 1;
        return new Fallback(sign, colons, ReadOperand(isQuoted));
    }

    private Operation? ReadPatternOperation(bool isQuoted)
    {
        char sign = Peek();
        if (sign is '#' or '%')
        {
            position++;
            return new Trim(sign == '%', Take(sign), ReadSought(isQuoted));
        }

        bool isWhole = !rules.HasTransformations && Take(":/");
        if (!isWhole && !Take('/'))
        {
            return null;
        }

        bool all = !isWhole && Take('/');
        bool mayAnchor = rules.HasExpansionFlags || !all;
        bool atStart = mayAnchor && Take('#');
        bool atEnd = mayAnchor && (rules.HasExpansionFlags || !atStart) && Take('%');
        Word pattern = ReadSought(isQuoted, stop: '/', takesFirstStop: all && rules.PatternMayStartWithSlash);
        Word replacement = Take('/') ? ReadOperand(isQuoted && rules.HasExpansionFlags) : Word.Empty;
        return new Replace(all, atStart || isWhole, atEnd || isWhole, pattern, replacement);
    }

    private Operation? ReadZshOperation(bool isQuoted)
    {
        if (Take(":#"))
        {
            return new Filter(ReadSought(isQuoted));
        }

        if (Array.Find([":|", ":*", ":^^", ":^"], Take) is { } sign)
        {
            return new Combine(sign.Substring(1), ReadOperand(isQuoted).Source);
        }

        if (Peek() != ':')
        {
            return null;
        }

        bool startsModifier = char.IsLetter(Peek(1)) || Peek(1) is '&' or '}';
        return startsModifier ? new Modify(ReadModifiers(isQuoted, isBraced: true)) : ReadSlice(isQuoted);
    }

    private Operation? ReadBashOperation(ParameterPart part, bool isQuoted)
    {
        char sign = Peek();
        if (part.IsIndirect && sign is '@' or '*' && Peek(1) == '}')
        {
            position++;
            return new NamesWithPrefix(sign == '@');
        }

        if (sign is '^' or ',' or '~')
        {
            position++;
            return new ChangeCase(sign, Take(sign), ReadOperand(isQuoted: false));
        }

        if (sign == '@' && "QEPAKakuUL".Contains(Peek(1)))
        {
            position += 2;
            return new Transform(Peek(-1));
        }

        return sign == ':' && Peek(1) != '}' ? ReadSlice(isQuoted) : null;
    }

    private Slice? ReadSlice(bool isQuoted)
    {
        position++;
        Word offset = ReadOperand(isQuoted, stop: ':');
        if (Peek() != ':' || (rules.HasExpansionFlags && char.IsLetter(Peek(1))))
        {
            return new Slice(offset, null);
        }

        position++;
        return rules.HasExpansionFlags && Peek() == '}' ? null : new Slice(offset, ReadOperand(isQuoted));
    }

    private Word ReadOperand(bool isQuoted, char stop = '}') =>
        ReadInnerWord(isQuoted, stop, nestsBraces: rules.HasExpansionFlags && !isQuoted, takesFirstStop: false);

    // A pattern's own quotes count even within double quotes, but its braces do not pair up there.
    private Word ReadSought(bool isQuoted, char stop = '}', bool takesFirstStop = false) =>
        ReadInnerWord(isQuoted: false, stop, nestsBraces: rules.HasExpansionFlags && !isQuoted, takesFirstStop);

    /// <summary>A word within <c>${ }</c>, up to the closing brace or another character.</summary>
    private Word ReadInnerWord(bool isQuoted, char stop, bool nestsBraces, bool takesFirstStop)
    {
        int start = position;
        PartList parts = new(text, start);
        position += takesFirstStop && Peek() == stop ? 1 : 0;
        int braces = 0;

        // An offset may be a conditional expression, whose colon does not end it.
        int openConditionals = 0;
        while (!AtEnd)
        {
            char c = Peek();
            if (braces == 0 && (c == '}' || (c == stop && openConditionals == 0)))
            {
                break;
            }

            bool quotesAgain = c == '"' || (c == '$' && Peek(1) == '\'' && rules.HasLocaleQuotes);
            if (isQuoted && !quotesAgain ? ReadQuotedSpecialPart(parts, "\"}") : ReadSpecialPart(parts))
            {
                continue;
            }

            braces += nestsBraces ? DepthChange(c, '{', '}') : 0;
            openConditionals += stop == ':' ? DepthChange(c, '?', ':') : 0;
            position++;
        }

        return new Word(parts.Finish(position), Since(start));
    }
}
