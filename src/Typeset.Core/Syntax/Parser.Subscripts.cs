namespace Typeset.Core.Syntax;

// Subscripts, and the flags that they and expansions take in parentheses.
internal sealed partial class Parser
{
    private static readonly FlagSyntax ExpansionFlags = new("#%@AabBcCDeEfFikLmMnNoOpPqQRStuUvVwWXz0~*-+", "jsgIZ_", "lr");
    private static readonly FlagSyntax SubscriptFlags = new("wpfrRiIkKe", "snb", "");

    /// <summary>The whole text as what stands between a subscript's brackets.</summary>
    public Subscript ParseSubscript(bool isQuoted = false)
    {
        using Nesting nesting = Nest();
        if (grammar.HasZshForms)
        {
            return ReadZshSubscript(isQuoted, mayHaveEnd: true);
        }

        int comma = grammar.HasBashForms ? -1 : text.IndexOf(',');
        return comma < 0
            ? new Subscript([], ParseWord(), null, text)
            : new Subscript([], Within(0, comma).ParseWord(), Within(comma + 1, text.Length).ParseSubscript(), text);
    }

    private Subscript ReadZshSubscript(bool isQuoted, bool mayHaveEnd)
    {
        int start = position;
        List<Flag>? flags = Peek() == '(' ? ReadFlags(SubscriptFlags) : null;
        int indexStart = position = flags is null ? start : position;
        PartList parts = new(text, position);
        for (int level = 0; !AtEnd && !(mayHaveEnd && level == 0 && Peek() == ',');)
        {
            if (!ReadSubscriptSpecialPart(parts, isQuoted))
            {
                level += Peek() is '(' or '[' ? 1 : Peek() is ')' or ']' && level > 0 ? -1 : 0;
                position++;
            }
        }

        Word index = new(parts.Finish(position), Since(indexStart));
        Subscript? end = Take(',') ? ReadZshSubscript(isQuoted, mayHaveEnd: false) : null;
        return new Subscript((IReadOnlyList<Flag>?)flags ?? [], index, end, Since(start));
    }

    // As within double quotes, but an escaped bracket stays quoted in a pattern, while an escaped backslash is read again by it.
    private bool ReadSubscriptSpecialPart(PartList parts, bool isQuoted)
    {
        if (Peek() != '\\')
        {
            int start = position;
            parts.Add(start, Peek() == '$' ? ReadDollar(isQuoted) : Peek() == '`' ? ReadBackquoted(isQuoted) : null, position);
            return position > start;
        }

        char escaped = Peek(1);
        WordPart? part = escaped is '[' or ']' or '(' or ')' or '{' or '}' ? new QuotedPart(escaped.ToString())
            : escaped is '\\' or '$' or '`' || (escaped == '"' && isQuoted) ? new LiteralPart(escaped.ToString())
            : null;
        if (part is not null)
        {
            parts.Add(position, part, position += 2);
        }

        return part is not null;
    }

    /// <summary>Null if what follows the parenthesis is not a list of flags.</summary>
    private List<Flag>? ReadFlags(FlagSyntax syntax)
    {
        List<Flag> flags = [];
        bool hasEscapes = false;
        for (position++; !Take(')');)
        {
            char letter = Peek();
            int most = syntax.WithOneArgument.Contains(letter) ? 1 : syntax.WithThreeArguments.Contains(letter) ? 3 : 0;
            if (AtEnd || (most == 0 && !syntax.Plain.Contains(letter)))
            {
                return null;
            }

            position++;
            List<string> arguments = [];
            for (char delimiter = Peek(); arguments.Count < most && Peek() == delimiter;)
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

    private sealed record FlagSyntax(string Plain, string WithOneArgument, string WithThreeArguments);
}
