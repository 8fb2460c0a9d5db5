using System.Text.RegularExpressions;
using Typeset.Core.Arithmetic;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Writing;

/// <summary>
/// Reads the arguments of <c>printf</c>'s numeric directives: as arithmetic in zsh, and as C constants elsewhere.
/// </summary>
internal sealed class NumericArguments(Call call)
{
    private const string DecimalFloat = @"^([0-9]+\.?[0-9]*|\.[0-9]+)(e[-+]?[0-9]+)?";

    private readonly bool evaluates = call.Rules.Writing.EvaluatesNumbers;

    public bool HasFailed { get; private set; }

    public long Integer(string? text, bool isUnsigned = false) =>
        CharacterCode(text) ?? (evaluates ? Evaluate(text!).Integer : ReadConstant(text!, isUnsigned));

    public double Float(string? text) => CharacterCode(text) ?? ReadFloat(text!);

    // After a quote comes a character, which stands for its code.
    private long? CharacterCode(string? text) => text switch
    {
        null or "" or "'" or "\"" => 0,
        ['\'' or '"', ..] => FirstCharacterNode.CodeOf(call.Shell.Expander.Lengths.InUnits(text), 1),
        _ => null,
    };

    private static string WithoutSign(string text, out bool isNegative)
    {
        text = text.TrimStart(' ', '\t', '\n');
        isNegative = text is ['-', ..];
        return text is ['-' or '+', ..] ? text.Substring(1) : text;
    }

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
        (int radix, int start) =
            digits switch { ['0', 'x' or 'X', _, ..] => (16, 2), ['0', ..] => (8, 0), _ => (10, 0) };
        decimal signedLimit = isNegative ? -(decimal)long.MinValue : long.MaxValue;
        decimal limit = isUnsigned ? ulong.MaxValue : signedLimit;
        decimal value = 0;
        int end = start;
        for (; end < digits.Length && NumberText.DigitValue(digits[end]) < radix; end++)
        {
            value = Math.Min(limit + 1, (value * radix) + NumberText.DigitValue(digits[end]));
        }

        Check(text, isWhole: end > start && end == digits.Length);
        if (value > limit)
        {
            // This is only a warning: the status stays 0.
            call.Fail(ErrorKind.InvalidArgument, $"warning: {text}: Numerical result out of range");
            (value, isNegative) = (limit, isNegative && !isUnsigned);
        }

        return unchecked(isNegative ? -(long)(ulong)value : (long)(ulong)value);
    }

    private double ReadFloat(string text)
    {
        string digits = WithoutSign(text, out bool isNegative).ToLowerInvariant();
        if (digits == "nan")
        {
            return double.NaN;
        }

        int length = Regex.Match(digits, DecimalFloat).Length;
        double value = digits switch
        {
            "inf" or "infinity" => double.PositiveInfinity,
            _ when length > 0 => NumberText.ParseDouble(digits.Substring(0, length)),
            _ => 0,
        };
        bool isWhole = double.IsInfinity(value) || (length > 0 && length == digits.Length);
        if (!isWhole && (evaluates || digits is ['0', 'x', ..]))
        {
            return evaluates ? Evaluate(text).Float : ReadConstant(text, isUnsigned: false);
        }

        Check(text, isWhole);
        return isNegative ? -value : value;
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
