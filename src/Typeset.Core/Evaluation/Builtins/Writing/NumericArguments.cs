using Typeset.Core.Arithmetic;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Builtins.Writing;

/// <summary>Reads the arguments of <c>printf</c>'s numeric directives: as arithmetic in zsh, and as C constants elsewhere.</summary>
internal sealed class NumericArguments(Call call)
{
    public bool HasFailed { get; private set; }

    public long Integer(string? text, bool isUnsigned = false) =>
        CharacterCode(text) ?? (call.Shell.IsZsh ? Evaluate(text!).Integer : ReadConstant(text!, isUnsigned));

    public double Float(string? text) => CharacterCode(text) ?? ReadFloat(text!);

    private static long? CharacterCode(string? text) => text switch
    {
        null or "" or "'" or "\"" => 0,
        ['\'' or '"', ..] => Characters.CodePointAt(text, 1) is var code && Utf8Text.IsHeldByte(code) ? code & 0xFF : code,
        _ => null,
    };

    private Number Evaluate(string text)
    {
        try
        {
            return call.Shell.Calculator.Evaluate(text);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidExpression)
        {
            call.Shell.Report(error);
            HasFailed = true;
            return default;
        }
    }

    private long ReadConstant(string text, bool isUnsigned)
    {
        string digits = WithoutSign(text, out bool isNegative);
        (int radix, int start) = digits is ['0', 'x' or 'X', _, ..] ? (16, 2) : (digits is ['0', ..] ? 8 : 10, 0);
        decimal limit = isUnsigned ? ulong.MaxValue : isNegative ? -(decimal)long.MinValue : long.MaxValue;
        (decimal value, int end) = (0, start);
        for (; end < digits.Length && NumberText.DigitValue(digits[end]) < radix; end++)
        {
            value = Math.Min(limit, (value * radix) + NumberText.DigitValue(digits[end]));
        }

        Check(text, isWhole: end > start && end == digits.Length);
        return unchecked(isNegative ? -(long)(ulong)value : (long)(ulong)value);
    }

    private double ReadFloat(string text)
    {
        string digits = WithoutSign(text, out bool isNegative).ToLowerInvariant();
        int length = System.Text.RegularExpressions.Regex.Match(digits, @"^([0-9]+\.?[0-9]*|\.[0-9]+)(e[-+]?[0-9]+)?").Length;
        double value = digits is "inf" or "infinity" ? double.PositiveInfinity : length == 0 ? 0 : NumberText.ParseDouble(digits.Substring(0, length));
        if (digits == "nan")
        {
            return double.NaN;
        }

        bool isWhole = double.IsInfinity(value) || (length > 0 && length == digits.Length);
        if (!isWhole && (call.Shell.IsZsh || digits is ['0', 'x', ..]))
        {
            return call.Shell.IsZsh ? Evaluate(text).Float : ReadConstant(text, isUnsigned: false);
        }

        Check(text, isWhole);
        return isNegative ? -value : value;
    }

    private static string WithoutSign(string text, out bool isNegative)
    {
        text = text.TrimStart(' ', '\t', '\n');
        isNegative = text is ['-', ..];
        return text is ['-' or '+', ..] ? text.Substring(1) : text;
    }

    private void Check(string text, bool isWhole)
    {
        if (!isWhole)
        {
            call.Fail(ErrorKind.InvalidArgument, $"{text}: invalid number");
            HasFailed = true;
        }
    }
}
