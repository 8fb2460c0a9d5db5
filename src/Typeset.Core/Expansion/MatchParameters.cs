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
        expander.Assign("MATCH", Between(text, start, end));
        expander.Assigner.AssignNumber("MBEGIN", new(Position(expander, text, start) + 1));
        expander.Assigner.AssignNumber("MEND", new(Position(expander, text, end)));
    }

    public static void SetGroups(Expander expander, string text, (int Start, int End)[] groups)
    {
        Assign("match", group => Between(text, group.Start, group.End), "");
        Assign("mbegin", group => NumberText.Integer(Position(expander, text, group.Start) + 1), "-1");
        Assign("mend", group => NumberText.Integer(Position(expander, text, group.End)), "-1");

        void Assign(string name, Func<(int Start, int End), string> show, string unused) =>
            expander.Assign(name, new ListOperand([.. groups.Select(group => group.Start < 0 ? unused : show(group))]));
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
