using System.Globalization;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>What is within the braces of <c>{1..9}</c>, <c>{01..99..2}</c> or <c>{a..z}</c>.</summary>
internal static class BraceSequence
{
    /// <summary>The marked words, or null if the text is no sequence.</summary>
    public static List<string>? Expand(string body, ExpansionRules rules)
    {
        string[] bounds = body.Split([".."], StringSplitOptions.None);
        if (StepOf(bounds, rules) is not { } step)
        {
            return null;
        }

        if (TryParse(bounds[0], out long from) && TryParse(bounds[1], out long to))
        {
            int width = bounds.Take(rules.BraceStepShapesResult ? 3 : 2).Max(PaddedWidth);
            return Count(from, to, step, isReversed: rules.BraceStepShapesResult && step < 0, value =>
                Padded(value, width));
        }

        if (!bounds.Take(2).All(IsCharacterBound))
        {
            return null;
        }

        int first = Characters.CodePointAt(bounds[0], 0);
        int last = Characters.CodePointAt(bounds[1], 0);
        return Count(first, last, step, isReversed: false, code => Marks.Quote(Characters.FromCodePoint((int)code)));

        bool IsCharacterBound(string bound) =>
            Characters.Count(bound) == 1
                && (rules.BracesSpanAnyCharacters ? bounds.Length == 2 : char.IsLetter(bound[0]));
    }

    private static long? StepOf(string[] bounds, ExpansionRules rules) => bounds.Length switch
    {
        2 => 1,
        3 when TryParse(bounds[2], out long step)
            && step != long.MinValue
            && (step != 0 || !rules.BraceStepShapesResult) => step,
        _ => null,
    };

    private static bool TryParse(string text, out long value) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out value);

    private static int PaddedWidth(string number) => number.TrimStart('-') is ['0', _, ..] ? number.Length : 0;

    private static string Padded(long value, int width) => value < 0
        ? "-" + NumberText.Integer(value).Substring(1).PadLeft(Math.Max(0, width - 1), '0')
        : NumberText.Integer(value).PadLeft(width, '0');

    private static List<string> Count(long from, long to, long step, bool isReversed, Func<long, string> show)
    {
        long stride = Math.Max(1, Math.Abs(step));
        decimal count = Math.Floor(Math.Abs((decimal)to - from) / stride) + 1;
        Limits.BraceWords.Check((long)Math.Min(count, long.MaxValue));
        Limits.ValueLength.Check((long)count * show(from).Length);
        long increment = to < from ? -stride : stride;
        List<string> words = [.. Enumerable.Range(0, (int)count).Select(i => show(unchecked(from + (i * increment))))];
        if (isReversed)
        {
            words.Reverse();
        }

        return words;
    }
}
