using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Writing;

/// <summary>One <c>%</c> directive of a format, with C's rules for laying out its value.</summary>
internal sealed record Directive(string Flags, int Width, int? Precision, char Letter)
{
    private const int UsualPrecision = 6;

    public string Text(string text) => Pad(Precision is { } limit ? Characters.Slice(text, 0, limit) : text);

    public string Pad(string text)
    {
        string blanks = new(' ', Math.Max(0, Width - (Width == 0 ? 0 : Characters.Count(text))));
        return Has('-') ? text + blanks : blanks + text;
    }

    public string Integer(long value)
    {
        bool isSigned = Letter is 'd' or 'i';
        ulong magnitude = unchecked((ulong)(isSigned && value < 0 ? -value : value));
        int radix = Letter switch { 'o' => 8, 'x' or 'X' => 16, _ => 10 };
        string digits = value == 0 && Precision == 0 ? "" : NumberText.Unsigned(magnitude, radix);
        digits = (Letter == 'x' ? digits.ToLowerInvariant() : digits).PadLeft(Precision ?? 0, '0');
        string prefix = Letter switch
        {
            'o' when Has('#') && digits is not ['0', ..] => "0",
            'x' or 'X' when Has('#') && value != 0 => "0" + Letter,
            _ => isSigned ? SignOf(value < 0) : "",
        };
        return Number(prefix, digits, mayFill: Precision is null);
    }

    public string Float(double value)
    {
        double magnitude = Math.Abs(value);
        int precision = Precision ?? UsualPrecision;
        bool isFinite = !double.IsNaN(value) && !double.IsInfinity(value);
        string digits = Letter switch
        {
            'a' or 'A' when isFinite => HexFloat.Format(magnitude, Precision, keepsPoint: Has('#')),
            'f' or 'F' => NumberText.Fixed(magnitude, precision),
            'e' or 'E' => NumberText.Scientific(magnitude, precision + 1),
            _ => NumberText.Shortest(magnitude, precision, keepZeros: Has('#')),
        };
        if (Has('#') && isFinite && !digits.Contains('.'))
        {
            digits = digits.Insert(digits.IndexOf('e') is >= 0 and int exponent ? exponent : digits.Length, ".");
        }

        bool isNegative = !double.IsNaN(value) && BitConverter.DoubleToInt64Bits(value) < 0;
        string radix = Letter switch { 'a' when isFinite => "0x", 'A' when isFinite => "0X", _ => "" };
        digits = char.IsUpper(Letter) ? digits.ToUpperInvariant() : digits.ToLowerInvariant();
        return Number(SignOf(isNegative) + radix, digits, mayFill: isFinite);
    }

    private string Number(string prefix, string digits, bool mayFill) =>
        Pad(prefix
            + (mayFill && Has('0') && !Has('-') ? digits.PadLeft(Math.Max(0, Width - prefix.Length), '0') : digits));

    private string SignOf(bool isNegative) => isNegative switch
    {
        true => "-",
        _ when Has('+') => "+",
        _ when Has(' ') => " ",
        _ => "",
    };

    private bool Has(char flag) => Flags.IndexOf(flag) >= 0;
}
