using Typeset.Core.Text;

namespace Typeset.Core.Arithmetic;

/// <summary>A 64-bit integer or a double.</summary>
internal readonly struct Number
{
    private readonly long bits;

    public Number(long value) => bits = value;

    public Number(double value)
    {
        bits = BitConverter.DoubleToInt64Bits(value);
        IsFloat = true;
    }

    public Number(bool value) => bits = value ? 1 : 0;

    public bool IsFloat { get; }

    public long Integer => IsFloat ? Truncate(Float) : bits;

    public double Float => IsFloat ? BitConverter.Int64BitsToDouble(bits) : bits;

    public bool IsTrue => IsFloat ? Float != 0 : bits != 0;

    /// <summary>
    /// Reads the text of most numbers in scripts without parsing: up to 18 digits, with no sign and no leading zero.
    /// </summary>
    public static bool TryParsePlain(string text, out long value)
    {
        value = 0;
        if (text.Length is 0 or > 18 || (text[0] == '0' && text.Length > 1))
        {
            return false;
        }

        foreach (char digit in text)
        {
            if (digit is < '0' or > '9')
            {
                return false;
            }

            value = (value * 10) + (digit - '0');
        }

        return true;
    }

    public override string ToString() => IsFloat ? NumberText.General(Float) : NumberText.Integer(bits);

    // Runtimes differ on a value out of range. This is what zsh gives on x86-64.
    private static long Truncate(double value) =>
        value is >= long.MinValue and < -(double)long.MinValue ? (long)value : long.MinValue;
}
