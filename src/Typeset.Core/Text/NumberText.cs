using System.Globalization;
using System.Text;

namespace Typeset.Core.Text;

/// <summary>Writes and reads numbers as zsh does.</summary>
internal static class NumberText
{
    private const int RoundTripDigits = 17;

    public static string Integer(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Such as <c>16#FF</c>, <c>0xFF</c> or <c>1_000</c>.</summary>
    public static string Integer(
        long value, int radix, bool prefix = true, bool cBases = false, bool octalZeroes = false, int grouping = 0)
    {
        var digits = Unsigned(value < 0 ? unchecked((ulong)-value) : (ulong)value, radix);
        var marker = radix switch
        {
            _ when !prefix => "",
            10 => "",
            16 => cBases ? "0x" : "16#",
            8 when cBases && octalZeroes => "0",
            _ => Integer(radix) + "#",
        };
        return string.Concat(value < 0 ? "-" : "", marker, Group(digits, grouping, fromRight: true));
    }

    public static string Unsigned(ulong value, int radix)
    {
        var length = 1;
        for (var rest = value; rest >= (ulong)radix; rest /= (ulong)radix)
        {
            length++;
        }

        var digits = new char[length];
        for (var index = length - 1; index >= 0; index--, value /= (ulong)radix)
        {
            digits[index] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[(int)(value % (ulong)radix)];
        }

        return new string(digits);
    }

    /// <summary>
    /// The value of a digit in any base up to 36, or <see cref="int.MaxValue"/> for another character.
    /// </summary>
    public static int DigitValue(char c) => c switch
    {
        >= '0' and <= '9' => c - '0',
        >= 'a' and <= 'z' => c - 'a' + 10,
        >= 'A' and <= 'Z' => c - 'A' + 10,
        _ => int.MaxValue,
    };

    /// <summary>C's <c>%.*f</c>.</summary>
    public static string Fixed(double value, int decimals)
    {
        if (NameOf(value) is { } name)
        {
            return name;
        }

        var digits = DecimalDigits.Scaled(Math.Abs(value), decimals).PadLeft(decimals + 1, '0');
        var number = decimals == 0 ? digits : digits.Insert(digits.Length - decimals, ".");
        return IsNegative(value) ? "-" + number : number;
    }

    /// <summary>C's <c>%e</c>, with this many digits in all.</summary>
    public static string Scientific(double value, int significant)
    {
        if (NameOf(value) is { } name)
        {
            return name;
        }

        var digits = DecimalDigits.Significant(Math.Abs(value), Math.Max(significant, 1), out var exponent);
        return (IsNegative(value) ? "-" : "") + WithExponent(digits, exponent);
    }

    /// <summary>C's <c>%.*g</c>; with <paramref name="keepZeros"/>, the digits of <c>%#.*g</c>.</summary>
    public static string Shortest(double value, int significant, bool keepZeros = false)
    {
        if (NameOf(value) is { } name)
        {
            return name;
        }

        significant = Math.Max(significant, 1);
        var digits = DecimalDigits.Significant(Math.Abs(value), significant, out var exponent);
        digits = keepZeros ? digits : digits.TrimEnd('0');
        var number = exponent < -4 || exponent >= significant ? WithExponent(digits, exponent)
            : exponent < 0 ? "0." + new string('0', -exponent - 1) + digits
            : digits.Length > exponent + 1 ? digits.Insert(exponent + 1, ".")
            : digits.PadRight(exponent + 1, '0');
        return IsNegative(value) ? "-" + number : number;
    }

    /// <summary>
    /// A float as arithmetic expansion gives it: all its digits, and never in the form of an integer.
    /// </summary>
    public static string General(double value, int grouping = 0)
    {
        if (NameOf(value) is { } name)
        {
            return name;
        }

        var text = Shortest(Math.Abs(value), RoundTripDigits);
        text = text.IndexOf('.') < 0 && text.IndexOf('e') < 0 ? text + "." : text;
        if (grouping > 0)
        {
            var end = text.IndexOf('e') is >= 0 and var exponent ? exponent : text.Length;
            var parts = text.Substring(0, end).Split('.');
            text = string.Join(".", parts.Select((part, index) => Group(part, grouping, fromRight: index == 0)))
                + text.Substring(end);
        }

        return IsNegative(value) ? "-" + text : text;
    }

    public static double ParseDouble(string digits)
    {
        try
        {
            return double.Parse(digits, NumberStyles.Float, CultureInfo.InvariantCulture);
        }
        catch (OverflowException)
        {
            return digits[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
        }
        catch (FormatException)
        {
            throw new TypesetException(ErrorKind.InvalidExpression, "bad floating point constant");
        }
    }

    private static bool IsNegative(double value) => BitConverter.DoubleToInt64Bits(value) < 0;

    private static string? NameOf(double value) =>
        double.IsNaN(value) ? "NaN" : !double.IsInfinity(value) ? null : value < 0 ? "-Inf" : "Inf";

    private static string WithExponent(string digits, int exponent) =>
        (digits.Length > 1 ? digits.Insert(1, ".") : digits) + (exponent < 0 ? "e-" : "e+")
            + Integer(Math.Abs(exponent)).PadLeft(2, '0');

    private static string Group(string digits, int size, bool fromRight)
    {
        if (size <= 0)
        {
            return digits;
        }

        var result = new StringBuilder();
        for (var index = 0; index < digits.Length; index++)
        {
            var startsGroup = index > 0 && (fromRight ? digits.Length - index : index) % size == 0;
            result.Append(startsGroup ? "_" : "").Append(digits[index]);
        }

        return result.ToString();
    }
}
