using System.Globalization;
using System.Numerics;

namespace Typeset.Core.Text;

/// <summary>
/// C's <c>%a</c> for the 64-bit mantissa of x86's long double, which bash uses: the first digit holds four bits, so 1
/// is 0x8p-3.
/// </summary>
internal static class HexFloat
{
    private const int FractionDigits = 15;
    private const int MantissaBits = 64;

    /// <summary>
    /// The digits and the exponent, with no sign and no 0x. The bits that a double lacks come from its shortest
    /// decimal, which is how it was written.
    /// </summary>
    public static string Format(double magnitude, int? precision, bool keepsPoint)
    {
        string[] parts = magnitude.ToString("R", CultureInfo.InvariantCulture).Split('E');
        int decimals = parts[0].IndexOf('.') is >= 0 and int point ? parts[0].Length - point - 1 : 0;
        int scale = (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - decimals;
        BigInteger digits = BigInteger.Parse(parts[0].Replace(".", ""), CultureInfo.InvariantCulture);
        return Format(
            digits * BigInteger.Pow(10, Math.Max(0, scale)),
            BigInteger.Pow(10, Math.Max(0, -scale)),
            precision,
            keepsPoint);
    }

    private static string Format(BigInteger top, BigInteger bottom, int? precision, bool keepsPoint)
    {
        (BigInteger mantissa, int exponent) = top.IsZero ? (BigInteger.Zero, 0) : Normalize(top, bottom);
        int shown = Math.Min(FractionDigits, precision ?? FractionDigits);
        mantissa = Divide(mantissa, BigInteger.One << (4 * (FractionDigits - shown)));
        if (mantissa >> (4 * shown) > 0xF)
        {
            (mantissa, exponent) = (mantissa >> 4, exponent + 4);
        }

        string digits = ((ulong)mantissa).ToString("x", CultureInfo.InvariantCulture).PadLeft(shown + 1, '0');
        string fraction = precision is { } count
            ? digits.Substring(1).PadRight(count, '0')
            : digits.Substring(1).TrimEnd('0');
        string point = fraction != "" || keepsPoint ? "." : "";
        return $"{digits[0]}{point}{fraction}p{(exponent < 0 ? "" : "+")}{NumberText.Integer(exponent)}";
    }

    private static (BigInteger Mantissa, int Exponent) Normalize(BigInteger top, BigInteger bottom)
    {
        // The estimate is too high, by less than three.
        for (int shift = MantissaBits
            + 1 - (int)Math.Floor(BigInteger.Log(top, 2) - BigInteger.Log(bottom, 2)); ; shift--)
        {
            BigInteger mantissa = shift >= 0 ? Divide(top << shift, bottom) : Divide(top, bottom << -shift);
            if (mantissa <= ulong.MaxValue)
            {
                return (mantissa, (4 * FractionDigits) - shift);
            }
        }
    }

    // A half goes to the even neighbour.
    private static BigInteger Divide(BigInteger top, BigInteger bottom)
    {
        BigInteger quotient = BigInteger.DivRem(top, bottom, out BigInteger rest);
        return rest * 2 > bottom || (rest * 2 == bottom && !quotient.IsEven) ? quotient + 1 : quotient;
    }
}
