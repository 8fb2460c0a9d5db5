using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>
/// Sets zsh's <c>MATCH</c> and <c>match</c>, with their positions, after a pattern or a regular expression has matched.
/// </summary>
internal static class MatchParameters
{
    public static void Set(Expander expander, Pattern pattern, string text, int start, int end)
    {
        if (pattern.CapturesWhole)
        {
            SetWhole(expander, text, start, end);
        }

        if (pattern.GroupCount > 0)
        {
            SetGroups(expander, text, pattern.Groups(text, start, end));
        }
    }

    public static void SetWhole(Expander expander, string text, int start, int end)
    {
        expander.Assigner.Assign("MATCH", new TextOperand(Between(text, start, end)));
        expander.Assigner.AssignNumber("MBEGIN", new(Position(expander, text, start) + 1));
        expander.Assigner.AssignNumber("MEND", new(Position(expander, text, end)));
    }

    public static void SetGroups(Expander expander, string text, (int Start, int End)[] groups)
    {
        (string[] texts, string[] starts, string[] ends) =
            (new string[groups.Length], new string[groups.Length], new string[groups.Length]);
        for (int i = 0; i < groups.Length; i++)
        {
            (int start, int end) = groups[i];
            texts[i] = start < 0 ? "" : Between(text, start, end);
            starts[i] = NumberText.Integer(start < 0 ? -1 : Position(expander, text, start) + 1);
            ends[i] = NumberText.Integer(start < 0 ? -1 : Position(expander, text, end));
        }

        expander.Assigner.Assign("match", new ListOperand(texts));
        expander.Assigner.Assign("mbegin", new ListOperand(starts));
        expander.Assigner.Assign("mend", new ListOperand(ends));
    }

    // In the C locale the text was matched as bytes.
    private static string Between(string text, int start, int end) =>
        Utf8Text.Normalize(text.Substring(start, end - start));

    private static long Position(Expander expander, string text, int offset)
    {
        int before = expander.Lengths.Count(text) == text.Length
            ? offset
            : expander.Lengths.Count(text.Substring(0, offset));
        return expander.Options[Option.KshArrays] ? before - 1 : before;
    }
}
