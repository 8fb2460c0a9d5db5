using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Arithmetic;

/// <summary>Reads the constants of an expression: numbers in any base, character codes and output formats.</summary>
internal static class NumberReader
{
    private const int HighestOutputBase = 36;
    private const int DefaultGrouping = 3;
    private const int LongestFormatNumber = 6;
    private const int LongestKeySequence = 10;

    /// <param name="radix">The base that the constant named, or 0.</param>
    public static Number Read(string text, ref int position, Calculator calculator, out int radix)
    {
        ArithmeticRules rules = calculator.Rules;
        int start = position;
        radix = ReadBase(text, ref position, rules);
        if (radix == 0)
        {
            int end = SkipDigits(text, start, rules.HasLooseConstants);
            if (rules.HasFloats && (At(text, end) == '.' || StartsExponent(text, end)))
            {
                return ReadFloat(text, ref position, end);
            }

            radix = text[start] == '0' && end > start + 1 && calculator.Options[Option.OctalZeroes] ? 8 : 0;
        }

        long value = ReadDigits(text, ref position, radix == 0 ? 10 : radix, calculator);
        bool runsIntoName = !rules.HasLooseConstants && Names.IsPart(At(text, position));
        return runsIntoName ? throw Calculator.Bad("value too great for base") : new(value);
    }

    /// <summary>Reads the rest of <c>[#base_group]</c>.</summary>
    public static OutputFormat ReadFormat(string text, ref int position)
    {
        int close = text.IndexOf(']', position);
        string body = close < 0 ? "" : text.Substring(position, close - position);
        string[] parts = body.TrimStart('#').Split('_');
        int hashes = body.Length - body.TrimStart('#').Length;
        bool hasNumbers = parts.Length <= 2 && parts.All(IsFormatNumber);
        if (hashes is not (1 or 2) || hashes == body.Length || !hasNumbers)
        {
            throw new TypesetException(ErrorKind.InvalidExpression, "bad output format specification");
        }

        position = close + 1;
        int radix = parts[0] == "" ? 0 : CheckBase(parts[0], HighestOutputBase);
        int grouping = parts switch
        {
            [_, ""] => DefaultGrouping,
            [_, string digits] => ParseCapped(digits),
            _ => 0,
        };
        return new(radix, ShowsBase: hashes == 1, grouping);
    }

    /// <summary>
    /// Reads what follows <c>##</c>: a character, or a key sequence such as <c>^A</c> or <c>\M-\C-x</c>.
    /// </summary>
    public static long ReadCharacter(string text, ref int position)
    {
        if (position >= text.Length)
        {
            throw Calculator.Bad("character missing after ##");
        }

        // The sequence is the longest start of the text that still decodes to one character.
        int length = Characters.SizeAt(text, position);
        string decoded = text.Substring(position, length);
        int longest = text[position] is '\\' or '^' ? Math.Min(LongestKeySequence, text.Length - position) : 0;
        for (int longer = 2; longer <= longest; longer++)
        {
            string candidate = text.Substring(position, longer);
            if (candidate[longer - 1] != '-'
                && Escapes.DecodeWithFlags(candidate, "oce") is { } key
                && Characters.Count(key) == 1)
            {
                length = longer;
                decoded = key;
            }
        }

        position += length;
        return FirstCharacterNode.CodeOf(decoded, 0);
    }

    /// <summary>The value of decimal digits, or a million if it is more.</summary>
    public static int ParseCapped(string digits) =>
        digits.Aggregate(0, (value, digit) => Math.Min(1_000_000, (value * 10) + digit - '0'));

    private static char At(string text, int position) => position < text.Length ? text[position] : '\0';

    private static bool IsFormatNumber(string text) =>
        text.Length <= LongestFormatNumber && text.All(c => Characters.IsDigit(c));

    private static int CheckBase(string digits, int highest)
    {
        int radix = ParseCapped(digits);
        return radix >= 2 && radix <= highest
            ? radix
            : throw new TypesetException(
                ErrorKind.InvalidExpression, $"invalid base (must be 2 to {highest} inclusive): {digits}");
    }

    private static int SkipDigits(string text, int position, bool allowsUnderscores)
    {
        while (Characters.IsDigit(At(text, position)) || (allowsUnderscores && At(text, position) == '_'))
        {
            position++;
        }

        return position;
    }

    private static bool StartsExponent(string text, int position) =>
        At(text, position) is 'e' or 'E'
            && Characters.IsDigit(At(text, position + (At(text, position + 1) is '+' or '-' ? 2 : 1)));

    private static int ReadBase(string text, ref int position, ArithmeticRules rules)
    {
        char letter = char.ToLowerInvariant(At(text, position + 1));
        if (text[position] == '0' && (letter == 'x' || (letter == 'b' && rules.HasLooseConstants)))
        {
            position += 2;
            return letter == 'x' ? 16 : 2;
        }

        bool bracketed = text[position] == '[';
        int start = bracketed ? position + 1 : position;
        int end = SkipDigits(text, start, allowsUnderscores: rules.HasLooseConstants && !bracketed);
        if (At(text, end) != (bracketed ? ']' : '#'))
        {
            return bracketed ? throw new TypesetException(ErrorKind.InvalidExpression, "bad base syntax") : 0;
        }

        if (!rules.HasLooseConstants && text[start] == '0')
        {
            throw Calculator.Bad("invalid number");
        }

        position = end + 1;
        string digits = text.Substring(start, end - start).Replace("_", "");
        return !bracketed && digits == "0" ? 0 : CheckBase(digits, rules.HighestBase);
    }

    private static Number ReadFloat(string text, ref int position, int end)
    {
        end = At(text, end) == '.' ? SkipDigits(text, end + 1, allowsUnderscores: true) : end;
        end = StartsExponent(text, end) ? SkipDigits(text, end + 2, allowsUnderscores: true) : end;
        string digits = text.Substring(position, end - position).Replace("_", "");
        if (At(text, end) == '.' || (digits[0] == '.' && !Characters.IsDigit(At(digits, 1))))
        {
            throw new TypesetException(ErrorKind.InvalidExpression, "bad floating point constant");
        }

        position = end;
        return new(NumberText.ParseDouble(digits));
    }

    private static long ReadDigits(string text, ref int position, int radix, Calculator calculator)
    {
        ArithmeticRules rules = calculator.Rules;
        int start = position;
        int kept = 0;
        ulong value = 0;
        bool overflowed = false;
        for (;
            DigitValue(At(text, position), radix) < radix || (rules.HasLooseConstants && At(text, position) == '_');
            position++)
        {
            if (overflowed || (rules.HasLooseConstants && text[position] == '_'))
            {
                continue;
            }

            ulong digit = (ulong)DigitValue(text[position], radix);
            overflowed = rules.TruncatesLongConstants && value > (ulong.MaxValue - digit) / (ulong)radix;
            if (!overflowed)
            {
                value = unchecked((value * (ulong)radix) + digit);
                kept++;
            }
        }

        // What fits only without a sign loses its last digit.
        bool isSmallest = value == 1UL << 63 && start > 0 && text[start - 1] == '-';
        if (rules.TruncatesLongConstants && !overflowed && value > long.MaxValue && !isSmallest)
        {
            value /= (ulong)radix;
            kept--;
            overflowed = true;
        }

        if (overflowed)
        {
            calculator.Host.Warn($"number truncated after {NumberText.Integer(kept)} digits: {text.Substring(start)}");
        }

        return unchecked((long)value);
    }

    // Above base 36, bash tells capitals from small letters and has two more digits.
    private static int DigitValue(char c, int radix) => c switch
    {
        >= '0' and <= '9' => c - '0',
        >= 'a' and <= 'z' => c - 'a' + 10,
        >= 'A' and <= 'Z' => c - 'A' + (radix > 36 ? 36 : 10),
        '@' => 62,
        '_' => 63,
        _ => int.MaxValue,
    };
}
