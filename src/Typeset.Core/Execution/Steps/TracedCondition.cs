using System.Text.RegularExpressions;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.Conditions;
using Typeset.Core.Expansion;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

/// <summary>
/// <c>[[ ]]</c> under XTRACE. Each test that is reached is expanded once, shown, and made with those values.
/// </summary>
/// <param name="holds">Makes a test whose words need no more expansion.</param>
internal sealed class TracedCondition(Shell shell, Func<Condition, bool> holds)
{
    private readonly List<string> shown = [];

    public bool Run(Condition condition)
    {
        bool result = Evaluate(condition);
        ShowLine();
        return result;
    }

    private static Word Constant(string text) => new([new QuotedPart(text)], text);

    // What a backslash marks stays quoted, and the rest stays a pattern.
    private static Word AsPattern(string marked) => new(
        [.. Regex.Split(marked, @"(\\.)", RegexOptions.Singleline).Where(piece => piece != "").Select(PartOf)], marked);

    private static WordPart PartOf(string piece) =>
        piece is ['\\', _] ? new QuotedPart(piece.Substring(1)) : new LiteralPart(piece);

    private bool Evaluate(Condition condition)
    {
        switch (condition)
        {
            case Junction junction:
                return Evaluate(junction);
            case Negation negation:
                shown.Add("!");
                return !Evaluate(negation.Term);
            case Parenthesized parenthesized:
                return Evaluate(parenthesized.Term);
            case UnaryTest unary:
                string operand = TextOf(unary.Operand);
                Show(unary.Operator == "" ? "-n" : unary.Operator, Quote(operand));
                return holds(unary with { Operand = Constant(operand) });
            case BinaryTest binary:
                return Evaluate(binary);
            default:
                return holds(condition);
        }
    }

    private bool Evaluate(Junction junction)
    {
        bool result = Evaluate(junction.Terms[0]);
        for (int i = 1; i < junction.Terms.Count && result == junction.IsAnd; i++)
        {
            shown.AddRange(shell.Rules.TracesAsWritten ? [] : [junction.IsAnd ? "&&" : "||"]);
            result = Evaluate(junction.Terms[i]);
        }

        return result;
    }

    private bool Evaluate(BinaryTest test)
    {
        string left = TextOf(test.Left);
        Word right = test.Operator switch
        {
            "=" or "==" or "!=" => AsPattern(new CompiledWord(shell.Expander, test.Right).Marked()),
            "=~" => test.Right,
            _ => Constant(TextOf(test.Right)),
        };
        Show(Quote(left), test.Operator, right.Source);
        return holds(test with { Left = Constant(left), Right = right });
    }

    private string TextOf(Word word) => new ConditionOperand(shell, word).Text();

    private string Quote(string text) => shell.Rules.TracesAsWritten && text != "" ? text : Tracer.Quote(shell, text);

    private void Show(params string[] words)
    {
        shown.AddRange(words);
        if (shell.Rules.TracesAsWritten)
        {
            ShowLine();
        }
    }

    private void ShowLine()
    {
        if (shown.Count > 0)
        {
            Tracer.Line(shell, $"[[ {string.Join(" ", shown)} ]]");
            shown.Clear();
        }
    }
}
