using System.Globalization;
using System.Numerics;

namespace Typeset.Core.Text;

/// <summary>
/// The exact decimal digits of a finite, non-negative double, rounded half to even as C rounds them.
/// The runtime's own formats round ties away from zero, and .NET Framework stops at 15 digits.
/// </summary>
internal static class DecimalDigits
{
    private const int MantissaBits = 52;
    private const int LongestFraction = 1074;
    private const int DigitsInInt64 = 18;

    /// <summary>The digits of <c>value × 10^decimals</c>, rounded to an integer.</summary>
    public static string Scaled(double value, int decimals)
    {
        Limits.Width.Check(decimals);
        if (value == 0)
        {
            return "0";
        }

        // value = mantissa / 2^shift
        var bits = (ulong)BitConverter.DoubleToInt64Bits(value);
        var biased = (int)(bits >> MantissaBits);
        var mantissa = (bits & ((1UL << MantissaBits) - 1)) | (biased == 0 ? 0 : 1UL << MantissaBits);
        var shift = LongestFraction + 1 - Math.Max(biased, 1);
        if (decimals is >= 0 and <= DigitsInInt64 && shift is > 0 and < 64)
        {
            ulong scale = 1;
            for (var count = 0; count < decimals; count++)
            {
                scale *= 10;
            }

            if (value * scale < 1e18)
            {
                return NumberText.Integer(MultiplyAndShift(mantissa, scale, shift));
            }
        }

        return ScaledSlowly(mantissa, shift, Math.Min(decimals, LongestFraction))
            + new string('0', Math.Max(0, decimals - LongestFraction));
    }

    /// <summary>Exactly <paramref name="count"/> digits, and the power of ten of the first.</summary>
    public static string Significant(double value, int count, out int exponent)
    {
        Limits.Width.Check(count);
        if (value == 0)
        {
            exponent = 0;
            return new string('0', count);
        }

        // The logarithm may be off by a little, so start low: too low an exponent shows as too many digits.
        for (exponent = (int)Math.Floor(Math.Log10(value) - 1e-9); ; exponent++)
        {
            var digits = Scaled(value, count - 1 - exponent);
            if (digits.Length <= count)
            {
                return digits;
            }
        }
    }

    private static long MultiplyAndShift(ulong a, ulong b, int shift)
    {
        var (aHigh, aLow, bHigh, bLow) = (a >> 32, a & uint.MaxValue, b >> 32, b & uint.MaxValue);
        var middle = (aHigh * bLow) + (aLow * bHigh) + ((aLow * bLow) >> 32);
        var high = (aHigh * bHigh) + (middle >> 32);
        var low = unchecked(a * b);
        var quotient = (high << (64 - shift)) | (low >> shift);
        var remainder = low & ((1UL << shift) - 1);
        var half = 1UL << (shift - 1);
        return (long)(remainder > half || (remainder == half && (quotient & 1) == 1) ? quotient + 1 : quotient);
    }

    private static string ScaledSlowly(ulong mantissa, int shift, int decimals)
    {
        var numerator = (new BigInteger(mantissa) << Math.Max(0, -shift)) * BigInteger.Pow(10, Math.Max(0, decimals));
        var denominator = BigInteger.Pow(10, Math.Max(0, -decimals)) << Math.Max(0, shift);
        var quotient = BigInteger.DivRem(numerator, denominator, out var remainder);
        var excess = (remainder * 2).CompareTo(denominator);
        return (excess > 0 || (excess == 0 && !quotient.IsEven) ? quotient + 1 : quotient).ToString(
            CultureInfo.InvariantCulture);
    }
}
