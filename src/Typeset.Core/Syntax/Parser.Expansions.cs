using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Syntax;

// What follows a dollar sign, up to the operator of a parameter expansion.
internal sealed partial class Parser
{
    private static readonly FaultyPart BadSubstitution = new(ErrorKind.InvalidSubstitution, "bad substitution");

    private static bool IsSpecialName(char c) => c is '@' or '*' or '#' or '?' or '-' or '$' or '!';

    // There is one way of quoting at a time, and Z and g have three options each.
    private static bool AreConsistent(List<Flag> flags)
    {
        const int MostQuotes = 4;
        string letters = string.Concat(flags.Select(flag => flag.Letter));
        int quotes = letters.Count(letter => letter == 'q');
        int quoteStyles = letters.Contains("q-") || letters.Contains("q+") ? quotes : Math.Min(1, quotes);
        int styles = quoteStyles + letters.Count(letter => letter == 'b');
        return quotes <= MostQuotes && styles <= 1 && flags.TrueForAll(HasKnownOptions);
    }

    private static bool HasKnownOptions(Flag flag) => flag.Letter switch
    {
        'Z' => flag.Arguments[0].All("cCn".Contains),
        'g' => flag.Arguments[0].All("oce".Contains),
        _ => true,
    };

    /// <summary>Null, having read nothing, if the dollar sign is ordinary text.</summary>
    private WordPart? ReadDollar(bool isQuoted)
    {
        using Nesting nesting = Nest();
        int start = position++;
        SkipContinuations();
        WordPart? part = Peek() switch
        {
            '(' => ReadParenthesizedExpansion(),
            '[' when rules.HasKshForms =>
                ReadBracketed() is { } inner ? new ArithmeticPart(inner.ParseDocument()) : null,
            '{' => ReadBraced(isQuoted),
            _ when rules.HasExpansionFlags => ReadUnbracedZsh(isQuoted),
            _ => ReadName(isBraced: false) is { Length: > 0 } name
                ? new ParameterPart { Name = name, IsUnbraced = true }
                : null,
        };
        position = part is null ? start : position;
        return part;
    }

    private WordPart ReadParenthesizedExpansion()
    {
        if (ReadDoubleParentheses() is { } expression)
        {
            return new ArithmeticPart(expression);
        }

        position++;
        return ReadCommandSubstitution();
    }

    private Parser? ReadBracketed(bool withinLine = false)
    {
        int close = Peek() == '[' ? FindClose(position, ']', skipsQuotes: !rules.HasExpansionFlags, withinLine) : -1;
        if (close < 0)
        {
            return null;
        }

        Parser inner = Within(position + 1, close);
        position = close + 1;
        return inner;
    }

    private string ReadName(bool isBraced)
    {
        char first = Peek();
        if (IsSpecialName(first) || (IsDigit(first) && !isBraced && !rules.HasExpansionFlags))
        {
            position++;
            return first.ToString();
        }

        return TakeWhile(IsDigit(first) ? IsDigit : Names.IsPart);
    }

    private WordPart? ReadUnbracedZsh(bool isQuoted)
    {
        ParameterPart part = new();
        ReadZshPrefixes(part, isBraced: false);
        part.Name = ReadName(isBraced: false);
        if (part.Name == "")
        {
            return null;
        }

        int tail = position;
        part.Subscripts = IsDigit(part.Name[0]) ? [] : ReadSubscripts(isQuoted, isBraced: false);
        if (Peek() == '[' && position == tail && !IsDigit(part.Name[0]) && !grammar.Options[Option.KshArrays])
        {
            return new FaultyPart(ErrorKind.InvalidSubscript, "invalid subscript");
        }

        if (Peek() == ':' && ReadModifiers(isQuoted, isBraced: false) is { Count: > 0 } modifiers)
        {
            part.Operation = new Modify(modifiers);
        }

        part.UnbracedTail = position > tail ? Since(tail) : null;
        return part;
    }

    private void ReadZshPrefixes(ParameterPart part, bool isBraced)
    {
        bool mayMeasure = isBraced || !grammar.Options[Option.PosixIdentifiers];
        while (true)
        {
            switch (Peek())
            {
                case '^':
                    part.Distributes = ReadToggle();
                    break;
                case '=':
                    part.Splits = ReadToggle();
                    break;
                case '~':
                    part.Globs = ReadToggle();
                    break;
                case '#' when !part.IsLength && mayMeasure && StartsLengthOperand(isBraced):
                    part.IsLength = Take('#');
                    break;
                case '+' when !part.TestsExistence
                    && (Names.IsPart(Peek(1)) || (isBraced && Peek(1) == '$' && Peek(2) is '{' or '(')):
                    part.TestsExistence = Take('+');
                    break;
                default:
                    return;
            }
        }
    }

    // A sign turns its option on, and a doubled sign turns it off.
    private bool ReadToggle()
    {
        char sign = text[position++];
        return !Take(sign);
    }

    // Otherwise the "#" is itself the name.
    private bool StartsLengthOperand(bool isBraced) => Names.IsPart(Peek(1)) || Peek(1) switch
    {
        '@' or '*' => true,
        '$' => rules.HasExpansionFlags || Peek(2) == '}',
        '?' or '-' => !isBraced || Peek(2) == '}' || (rules.HasExpansionFlags && Peek(2) == ':'),
        '#' or '!' => isBraced && Peek(2) == '}',
        ':' => isBraced && rules.HasExpansionFlags && Peek(2) == '-',
        '"' => isBraced && rules.HasExpansionFlags,
        _ => false,
    };

    private WordPart ReadBraced(bool isQuoted)
    {
        position++;
        ParameterPart part = new();
        FaultyPart? fault = rules.HasExpansionFlags ? ReadZshHead(part, isQuoted) : ReadPosixHead(part);
        if (fault is null)
        {
            part.Subscripts = part.Name == "" && part.Inner is null ? [] : ReadSubscripts(isQuoted, isBraced: true);
            SkipContinuations();
            fault = Peek() == '}' ? null : ReadOperation(part, isQuoted);
        }

        if (fault is null && Take('}'))
        {
            return part;
        }

        // What cannot be understood is skipped, and fails only if it is expanded.
        ReadOperand(isQuoted);
        return Take('}') ? fault ?? BadSubstitution : throw Error("closing brace expected");
    }

    private FaultyPart? ReadZshHead(ParameterPart part, bool isQuoted)
    {
        if (Peek() == '(')
        {
            int start = position;
            if (ReadFlags(ExpansionFlags) is not { } flags || !AreConsistent(flags))
            {
                position = start;
                return new FaultyPart(ErrorKind.InvalidSubstitution, "error in flags");
            }

            part.Flags = flags;
        }

        ReadZshPrefixes(part, isBraced: true);
        part.Inner = (Peek(), Peek(1)) switch
        {
            ('"', '$' or '`') => ReadDoubleQuoted(),
            ('$', '{' or '(' or '[') => ReadDollar(isQuoted),
            _ => null,
        };
        part.Name = part.Inner is null ? ReadName(isBraced: true) : "";
        return null;
    }

    private FaultyPart? ReadPosixHead(ParameterPart part)
    {
        part.IsIndirect = rules.HasTransformations
            && Peek() == '!'
            && (Names.IsPart(Peek(1)) || Peek(1) is '#' or '@' or '*')
            && Take('!');
        part.IsLength = !part.IsIndirect && Peek() == '#' && StartsLengthOperand(isBraced: true) && Take('#');
        part.Name = ReadName(isBraced: true);
        return part.Name == "" ? BadSubstitution : null;
    }

    private List<Subscript> ReadSubscripts(bool isQuoted, bool isBraced)
    {
        List<Subscript> subscripts = [];
        bool allowsSeveral = rules.HasExpansionFlags && isBraced;
        while ((rules.HasExpansionFlags || !Sees("[]")) && ReadBracketed(withinLine: !isBraced) is { } inner)
        {
            subscripts.Add(inner.ParseSubscript(isQuoted));
            if (!allowsSeveral)
            {
                break;
            }
        }

        return subscripts;
    }
}
