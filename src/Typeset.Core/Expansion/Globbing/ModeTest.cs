using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Globbing;

/// <summary>The argument of the <c>f</c> qualifier: permission bits that must be set, and bits that must not.</summary>
internal readonly record struct ModeTest(int Required, int Forbidden)
{
    private const string Invalid = "invalid mode specification";
    private const int EachClass = 0b001_001_001;

    public static ModeTest Read(QualifierText text)
    {
        if (Characters.IsDigit(text.Next) || text.Next is '=' or '+' or '-' or '?')
        {
            return ReadOctal(text);
        }

        ModeTest all = default;
        foreach (QualifierText clause in text.TakeDelimited(Invalid).Split(',').Select(each => new QualifierText(each)))
        {
            ModeTest one = clause.Next is 'u' or 'g' or 'o' or 'a' ? ReadSymbolic(clause) : ReadOctal(clause);
            all = clause.AtEnd
                ? new(all.Required | one.Required, all.Forbidden | one.Forbidden)
                : throw QualifierText.Bad(Invalid);
        }

        return all;
    }

    public bool Accepts(int mode) => (mode & Required) == Required && (mode & Forbidden) == 0;

    private static ModeTest Of(char sign, int bits, int examined) => sign switch
    {
        '+' => new(bits, 0),
        '-' => new(0, bits),
        _ => new(bits, examined & ~bits),
    };

    // Only the digits that are given count, and a question mark stands for any.
    private static ModeTest ReadOctal(QualifierText text)
    {
        char sign = text.TakeAny("=+-");
        string digits = text.TakeWhile(c => c is '?' or (>= '0' and <= '7'));
        int bits = digits.Aggregate(0, (sum, digit) => (sum << 3) | (digit == '?' ? 0 : digit - '0'));
        int examined = digits.Aggregate(0, (sum, digit) => (sum << 3) | (digit == '?' ? 0 : 0b111));
        return digits != "" ? Of(sign, bits, examined) : throw QualifierText.Bad(Invalid);
    }

    private static ModeTest ReadSymbolic(QualifierText text)
    {
        int examined = text.TakeWhile("ugoa".Contains).Aggregate(0, (sum, who) => sum | BitsOfClass(who));
        char sign = text.TakeAny("=+-");
        int bits = text.TakeWhile("rwxst01234567".Contains).Aggregate(0, (sum, right) => sum | BitsOfRight(right));
        return sign != '\0' ? Of(sign, bits & examined, examined) : throw QualifierText.Bad(Invalid);
    }

    private static int BitsOfClass(char who) => who switch
    {
        'u' => 0b100_111_000_000,
        'g' => 0b010_000_111_000,
        'o' => 0b001_000_000_111,
        _ => 0b111_111_111_111,
    };

    private static int BitsOfRight(char right) => right switch
    {
        'r' => 0b100 * EachClass,
        'w' => 0b010 * EachClass,
        'x' => EachClass,
        's' => 0b110_000_000_000,
        't' => 0b001_000_000_000,
        _ => (right - '0') * EachClass,
    };
}
