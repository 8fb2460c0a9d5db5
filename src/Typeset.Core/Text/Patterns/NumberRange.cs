namespace Typeset.Core.Text.Patterns;

/// <summary>Spells out <c>&lt;low-high&gt;</c> digit by digit, so that it needs no machinery of its own.</summary>
internal static class NumberRange
{
    /// <summary>The offset after a range that opens at <paramref name="open"/>, or -1 if there is none.</summary>
    public static int EndOf(string source, int open)
    {
        var dash = SkipDigits(source, open + 1);
        var close = SkipDigits(source, dash + 1);
        return close < source.Length && source[dash] == '-' && source[close] == '>' ? close + 1 : -1;
    }

    public static PatternNode Parse(string bounds)
    {
        var sides = bounds.Split('-');
        var atLeast = Above(sides[0], orEqual: true);
        return sides[1].Length == 0 ? atLeast : new ExceptNode(atLeast, Above(sides[1], orEqual: false));
    }

    private static SequenceNode Above(string bound, bool orEqual)
    {
        bound = bound.TrimStart('0').PadLeft(1, '0');
        Limits.Nesting.Check(bound.Length);
        List<PatternNode> forms = [new SequenceNode([Digit('1', '9'), Digits(bound.Length, RepeatNode.Unbounded)])];
        for (var shared = 0; shared < bound.Length; shared++)
        {
            var rest = bound.Length - shared - 1;
            var lowest = bound[shared] + (orEqual && rest == 0 ? 0 : 1);
            forms.Add(new SequenceNode([.. bound.Take(shared).Select(digit => Digit(digit, digit)), Digit(lowest, '9'),
                Digits(rest, rest)]));
        }

        return new SequenceNode([new RepeatNode(Digit('0', '0'), 0, RepeatNode.Unbounded), new ChoiceNode(forms)]);
    }

    private static SetNode Digit(int first, int last) => new(CharacterSet.Range(first, last));

    private static RepeatNode Digits(int minimum, int maximum) => new(Digit('0', '9'), minimum, maximum);

    private static int SkipDigits(string source, int offset)
    {
        while (offset < source.Length && Characters.IsDigit(source[offset]))
        {
            offset++;
        }

        return offset;
    }
}
