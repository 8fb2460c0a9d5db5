namespace Typeset.Core.Syntax;

// Subscripts, and the flags that they and expansions take in parentheses.
internal sealed partial class Parser
{
    private static readonly FlagSyntax ExpansionFlags =
        new("!#%@AabBcCDeEfFikLmMnNoOpPqQRStuUvVwWXz0~*-+", "jsgIZ_", "lr");
    private static readonly FlagSyntax SubscriptFlags = new("wpfrRiIkKe", "snb", "");

    /// <summary>The whole text as what stands between a subscript's brackets.</summary>
    public Subscript ParseSubscript(bool isQuoted = false)
    {
        using Nesting nesting = Nest();
        if (rules.HasExpansionFlags)
        {
            return ReadZshSubscript(isQuoted, mayHaveEnd: true);
        }

        int comma = rules.HasWordSubscripts ? -1 : text.IndexOf(',');
        return comma < 0
            ? new Subscript([], ParseWord(), null, text)
            : new Subscript([], Within(0, comma).ParseWord(), Within(comma + 1, text.Length).ParseSubscript(), text);
    }

    private Subscript ReadZshSubscript(bool isQuoted, bool mayHaveEnd)
    {
        int start = position;
        List<Flag>? flags = Peek() == '(' ? ReadFlags(SubscriptFlags) : null;
        position = flags is null ? start : position;
        int indexStart = position;
        PartList parts = new(text, position);
        int level = 0;
        while (!AtEnd && !(mayHaveEnd && level == 0 && Peek() == ','))
        {
            if (!ReadSubscriptSpecialPart(parts, isQuoted))
            {
                level += Peek() switch { '(' or '[' => 1, ')' or ']' when level > 0 => -1, _ => 0 };
                position++;
            }
        }

        Word index = new(parts.Finish(position), Since(indexStart));
        Subscript? end = Take(',') ? ReadZshSubscript(isQuoted, mayHaveEnd: false) : null;
        return new Subscript((IReadOnlyList<Flag>?)flags ?? [], index, end, Since(start));
    }

    // As within double quotes, but an escaped bracket stays quoted in a pattern, while an escaped backslash is read
    // again by it.
    private bool ReadSubscriptSpecialPart(PartList parts, bool isQuoted)
    {
        int start = position;
        WordPart? part = Peek() switch
        {
            '$' => ReadDollar(isQuoted),
            '`' => ReadBackquoted(isQuoted),
            '\\' when Peek(1) is '[' or ']' or '(' or ')' or '{' or '}' => new QuotedPart(TakeEscaped()),
            '\\' when Peek(1) is '\\' or '$' or '`' || (Peek(1) == '"' && isQuoted) => new LiteralPart(TakeEscaped()),
            _ => null,
        };
        parts.Add(start, part, position);
        return position > start;
    }

    private string TakeEscaped()
    {
        position += 2;
        return Since(position - 1);
    }

    /// <summary>Null if what follows the parenthesis is not a list of flags.</summary>
    private List<Flag>? ReadFlags(FlagSyntax syntax)
    {
        List<Flag> flags = [];
        bool hasEscapes = false;
        position++;
        while (!Take(')'))
        {
            char letter = Peek();
            if (AtEnd || syntax.MostArguments(letter) is not { } most)
            {
                return null;
            }

            position++;
            List<string> arguments = [];
            char delimiter = Peek();
            while (arguments.Count < most && Peek() == delimiter)
            {
                if (ReadDelimited() is not { } argument)
                {
                    return null;
                }

                arguments.Add(argument);
            }

            hasEscapes |= letter == 'p';
            flags.Add(new Flag(letter, arguments, hasEscapes));
        }

        return flags;
    }

    /// <summary>Text between a pair of any one character, or of brackets.</summary>
    private string? ReadDelimited()
    {
        char closer = Peek() switch { '(' => ')', '[' => ']', '{' => '}', '<' => '>', char same => same };
        int close = AtEnd ? -1 : text.IndexOf(closer, position + 1);
        if (close < 0)
        {
            return null;
        }

        string argument = text.Substring(position + 1, close - position - 1);
        position = close + 1;
        return argument;
    }

    private sealed record FlagSyntax(string Plain, string WithOneArgument, string WithThreeArguments)
    {
        /// <summary>Null if the letter is no flag.</summary>
        public int? MostArguments(char letter) => letter switch
        {
            _ when Plain.Contains(letter) => 0,
            _ when WithOneArgument.Contains(letter) => 1,
            _ when WithThreeArguments.Contains(letter) => 3,
            _ => null,
        };
    }
}
