using System.Text;
using Typeset.Core.Arithmetic;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>
/// Arithmetic as it stands in a script. The shells expand the text and then parse it, every time. This parses it once,
/// with a hole for each expansion, and uses that tree whenever every expansion gives a plain number.
/// </summary>
internal sealed class ArithmeticWord
{
    private readonly Expander expander;
    private readonly List<Piece> holes = [];
    private readonly string template;
    private Expression? parsed;
    private int? parsedUnder;

    public ArithmeticWord(Expander expander, Word word)
    {
        this.expander = expander;
        StringBuilder text = new();
        foreach (WordPart part in word.Parts)
        {
            if (part is LiteralPart { Text: var literal } && literal.IndexOf(Expression.Hole) < 0)
            {
                text.Append(literal);
                continue;
            }

            text.Append(Expression.Hole);
            holes.Add(Piece.Compile(expander, part, isQuoted: true));
        }

        template = text.ToString();
        IsBlank = template.Trim() == "";
    }

    public bool IsBlank { get; }

    public Number Evaluate()
    {
        Calculator calculator = expander.Calculator;
        if (parsedUnder != calculator.ParsingOptions)
        {
            parsed = holes.Count == 0 ? calculator.Parse(template) : ParseTemplate();
            parsedUnder = calculator.ParsingOptions;
        }

        return holes.Count == 0 ? calculator.Evaluate(parsed!) : EvaluateWithHoles(calculator);
    }

    private static bool IsPartOfToken(char c) =>
        Names.IsPart(c) || c is '.' or '#' or '\\' or '[' or ']' or Expression.Hole;

    // A hole beside a digit, a name or another hole is part of a token, which only the text can show.
    private Expression? ParseTemplate()
    {
        for (int i = template.IndexOf(Expression.Hole); i >= 0; i = template.IndexOf(Expression.Hole, i + 1))
        {
            if (Joins(i - 1) || Joins(i + 1))
            {
                return null;
            }
        }

        try
        {
            return new ExpressionParser(template, expander.Calculator, allowsHoles: true).Parse();
        }
        catch (TypesetException)
        {
            // The expansions may supply operators too.
            return null;
        }

        bool Joins(int at) => at >= 0 && at < template.Length && IsPartOfToken(template[at]);
    }

    private Number EvaluateWithHoles(Calculator calculator)
    {
        long[] numbers = new long[holes.Count];
        string?[]? texts = null;
        for (int i = 0; i < numbers.Length; i++)
        {
            if (holes[i].TextUnlessNumber(out numbers[i]) is { } text)
            {
                texts ??= new string?[numbers.Length];
                texts[i] = text;
            }
        }

        if (texts is not null || parsed is null)
        {
            return calculator.Evaluate(Fill(numbers, texts));
        }

        long[] outer = calculator.Holes;
        calculator.Holes = numbers;
        Number result = calculator.Evaluate(parsed);
        calculator.Holes = outer;
        return result;
    }

    private string Fill(long[] numbers, string?[]? texts)
    {
        StringBuilder filled = new();
        int next = 0;
        int brackets = 0;
        foreach (char c in template)
        {
            brackets += c switch { '[' => 1, ']' => -1, _ => 0 };
            if (c != Expression.Hole)
            {
                filled.Append(c);
                continue;
            }

            string text = texts?[next] ?? NumberText.Integer(numbers[next]);
            filled.Append(
                brackets > 0 && !expander.Rules.ExpandsSubscriptsAgain ? Backslashes.Before("\\[]$`\"'", text) : text);
            Limits.ValueLength.Check(filled.Length);
            next++;
        }

        return filled.ToString();
    }
}
