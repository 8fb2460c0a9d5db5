using Typeset.Core.Text;

namespace Typeset.Core.Syntax;

// The operator of a parameter expansion, with its operands.
internal sealed partial class Parser
{
    private FaultyPart? ReadOperation(ParameterPart part, bool isQuoted)
    {
        int start = position;
        part.Operation = ReadFallback(isQuoted) ?? ReadPatternOperation(isQuoted)
            ?? (grammar.HasZshForms ? ReadZshOperation(isQuoted) : grammar.HasBashForms ? ReadBashOperation(part, isQuoted) : null);
        if (part.Operation is Modify && Peek() != '}')
        {
            string letter = Take(':') && Peek() != '}' ? $" `{Peek()}'" : "";
            return new FaultyPart(ErrorKind.InvalidSubstitution, $"unrecognized modifier{letter}");
        }

        return part.Operation is null || position == start || (part.IsLength && !grammar.HasZshForms) ? BadSubstitution : null;
    }

    private Fallback? ReadFallback(bool isQuoted)
    {
        int colons = grammar.HasZshForms && Sees("::=") ? 2 : Peek() == ':' ? 1 : 0;
        char sign = Peek(colons);
        if (sign is not ('-' or '+' or '=' or '?'))
        {
            return null;
        }

        position += colons + 1;
        return new Fallback(sign, colons, ReadOperand(isQuoted));
    }

    // A pattern's own quotes count even within double quotes.
    private Operation? ReadPatternOperation(bool isQuoted)
    {
        char sign = Peek();
        if (sign is '#' or '%')
        {
            position++;
            return new Trim(sign == '%', Take(sign), ReadOperand(isQuoted: false));
        }

        bool isWhole = !grammar.HasBashForms && Take(":/");
        if (!isWhole && !Take('/'))
        {
            return null;
        }

        bool all = !isWhole && Take('/');
        bool mayAnchor = grammar.HasZshForms || !all;
        bool atStart = mayAnchor && Take('#');
        bool atEnd = mayAnchor && (grammar.HasZshForms || !atStart) && Take('%');
        Word pattern = ReadOperand(isQuoted: false, stop: '/');
        return new Replace(all, atStart || isWhole, atEnd || isWhole, pattern, Take('/') ? ReadOperand(isQuoted && grammar.HasZshForms) : Word.Empty);
    }

    private Operation? ReadZshOperation(bool isQuoted)
    {
        if (Take(":#"))
        {
            return new Filter(ReadOperand(isQuoted: false));
        }

        if (Array.Find([":|", ":*", ":^^", ":^"], Take) is { } sign)
        {
            return new Combine(sign.Substring(1), ReadOperand(isQuoted).Source);
        }

        return Peek() != ':' ? null : char.IsLetter(Peek(1)) || Peek(1) is '&' or '}' ? new Modify(ReadModifiers(isQuoted, isBraced: true)) : ReadSlice(isQuoted);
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
        if (Peek() != ':' || (grammar.HasZshForms && char.IsLetter(Peek(1))))
        {
            return new Slice(offset, null);
        }

        position++;
        return grammar.HasZshForms && Peek() == '}' ? null : new Slice(offset, ReadOperand(isQuoted));
    }

    /// <summary>A word within <c>${ }</c>, up to the closing brace or another character.</summary>
    private Word ReadOperand(bool isQuoted, char stop = '}')
    {
        int start = position;
        PartList parts = new(text, start);
        (int braces, int unansweredQuestions) = (0, 0);
        while (!AtEnd && !(braces == 0 && (Peek() == '}' || (Peek() == stop && unansweredQuestions == 0))))
        {
            char c = Peek();
            bool quotesAgain = c == '"' || (c == '$' && Peek(1) == '\'' && grammar.HasBashForms);
            if (isQuoted && !quotesAgain ? ReadQuotedSpecialPart(parts, "\"}") : ReadSpecialPart(parts))
            {
                continue;
            }

            braces += !grammar.HasZshForms || isQuoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
            unansweredQuestions += stop != ':' ? 0 : c == '?' ? 1 : c == ':' ? -1 : 0;
            position++;
        }

        return new Word(parts.Finish(position), Since(start));
    }

    /// <summary>Reads as many modifiers as there are, and leaves a colon that starts none.</summary>
    private List<Modifier> ReadModifiers(bool isQuoted, bool isBraced)
    {
        List<Modifier> modifiers = [];
        for (int start = position; Take(':'); start = position)
        {
            if (ReadModifier(isQuoted, isBraced) is not { } modifier)
            {
                position = start;
                break;
            }

            modifiers.Add(modifier);
        }

        return modifiers;
    }

    private Modifier? ReadModifier(bool isQuoted, bool isBraced)
    {
        Modifier modifier = new(' ');
        while (!AtEnd)
        {
            char letter = text[position++];
            switch (letter)
            {
                case 'g':
                    modifier = modifier with { IsGlobal = true };
                    break;
                case 'f' or 'F':
                    modifier = modifier with { Repeats = letter == 'f' ? "-1" : ReadDelimited() };
                    break;
                case 'w' or 'W':
                    modifier = modifier with { WordSeparator = letter == 'w' ? "" : ReadDelimited() };
                    break;
                case 'h' or 't' when isBraced:
                    return modifier with { Letter = letter, Count = TakeWhile(IsDigit).Aggregate(0, (count, digit) => Math.Min(1_000_000, (count * 10) + digit - '0')) };
                case 's' when !AtEnd && !IsDelimiter(Peek()) | isBraced | isQuoted | Peek() == '|':
                    return ReadSubstitution(modifier with { Letter = letter }, isQuoted, isBraced);
                default:
                    return "aAchtrelquQP&".Contains(letter) && (letter != '&' || isBraced || isQuoted) ? modifier with { Letter = letter } : null;
            }
        }

        return null;
    }

    private Modifier? ReadSubstitution(Modifier modifier, bool isQuoted, bool isBraced)
    {
        char delimiter = text[position++];
        Word from = ReadSide(splitsAtAmpersand: false);
        if (!Take(delimiter))
        {
            return null;
        }

        List<Word> to = [];
        do
        {
            to.Add(ReadSide(splitsAtAmpersand: true));
        }
        while (delimiter != '&' && (isBraced || isQuoted) && Take('&'));

        Take(delimiter);
        return modifier with { From = from, To = to };

        Word ReadSide(bool splitsAtAmpersand)
        {
            int start = position;
            PartList parts = new(text, start);
            while (!AtEnd && Peek() != delimiter && !(splitsAtAmpersand && Peek() == '&') && !(isBraced ? Peek() == '}' : isQuoted ? Peek() == '"' : IsDelimiter(Peek())))
            {
                if (!ReadSpecialPart(parts))
                {
                    position++;
                }
            }

            return new Word(parts.Finish(position), Since(start));
        }
    }
}
