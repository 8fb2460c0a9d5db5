using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Globbing;

/// <summary>A position in the text of glob qualifiers, with the forms that their arguments take.</summary>
internal sealed class QualifierText(string text)
{
    private int position;

    public bool AtEnd => position >= text.Length;

    public char Next => AtEnd ? '\0' : text[position];

    public string Rest => text.Substring(position);

    public static TypesetException Bad(string message) => new(ErrorKind.InvalidPattern, message);

    public char Take() => AtEnd ? '\0' : text[position++];

    /// <summary>The next character if it is one of these; else NUL.</summary>
    public char TakeAny(string choices) => choices.IndexOf(Next) >= 0 ? Take() : '\0';

    public string TakeWhile(Func<char, bool> accepts)
    {
        int start = position;
        while (!AtEnd && accepts(Next))
        {
            position++;
        }

        return text.Substring(start, position - start);
    }

    public long TakeNumber()
    {
        const long Ceiling = long.MaxValue / 100;
        return TakeWhile(c => Characters.IsDigit(c)) is { Length: > 0 } digits
            ? digits.Aggregate(0L, (number, digit) => Math.Min(Ceiling, (number * 10) + digit - '0'))
            : throw Bad("number expected");
    }

    /// <summary><c>-n</c>, <c>+n</c> or <c>n</c>, as a test for less, more or just that.</summary>
    public Predicate<long> TakeComparison()
    {
        int wanted = TakeAny("-+") switch { '-' => -1, '+' => 1, _ => 0 };
        long bound = TakeNumber();
        return value => Math.Sign(value.CompareTo(bound)) == wanted;
    }

    /// <summary>What stands between the next character and its match.</summary>
    public string TakeDelimited(string complaint)
    {
        char open = Take();
        char close = open switch { '[' => ']', '{' => '}', '<' => '>', '(' => ')', _ => open };
        string inside = TakeWhile(c => c != close);
        if (AtEnd)
        {
            throw Bad(complaint);
        }

        position++;
        return inside;
    }
}
