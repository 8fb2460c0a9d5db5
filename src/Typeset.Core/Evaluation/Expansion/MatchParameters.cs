using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Expansion;

/// <summary>Sets zsh's <c>MATCH</c> and <c>match</c>, with their positions, after a pattern or a regular expression has matched.</summary>
internal static class MatchParameters
{
    public static void Set(Shell shell, Pattern pattern, string text, int start, int end)
    {
        if (pattern.CapturesWhole)
        {
            SetWhole(shell, text, start, end);
        }

        if (pattern.GroupCount > 0)
        {
            SetGroups(shell, text, pattern.Groups(text, start, end));
        }
    }

    public static void SetWhole(Shell shell, string text, int start, int end)
    {
        shell.Assign("MATCH", text.Substring(start, end - start));
        shell.Assigner.AssignNumber("MBEGIN", new(Position(shell, text, start) + 1));
        shell.Assigner.AssignNumber("MEND", new(Position(shell, text, end)));
    }

    public static void SetGroups(Shell shell, string text, (int Start, int End)[] groups)
    {
        Assign("match", group => text.Substring(group.Start, group.End - group.Start), "");
        Assign("mbegin", group => NumberText.Integer(Position(shell, text, group.Start) + 1), "-1");
        Assign("mend", group => NumberText.Integer(Position(shell, text, group.End)), "-1");

        void Assign(string name, Func<(int Start, int End), string> show, string unused) =>
            shell.Assign(name, new ListOperand([.. groups.Select(group => group.Start < 0 ? unused : show(group))]));
    }

    private static long Position(Shell shell, string text, int offset)
    {
        int before = shell.Runtime.Lengths.Count(text) == text.Length ? offset : Characters.Count(text.Substring(0, offset));
        return shell.Options[Option.KshArrays] ? before - 1 : before;
    }
}
