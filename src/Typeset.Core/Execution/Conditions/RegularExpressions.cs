using System.Text.RegularExpressions;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;
using Group = System.Text.RegularExpressions.Group;

namespace Typeset.Core.Execution.Conditions;

/// <summary><c>=~</c>: matches a regular expression, and sets the parameters that tell what matched.</summary>
internal static class RegularExpressions
{
    /// <summary>The expression in which all that the word quotes matches itself, as a home folder does.</summary>
    public static Func<string> FromWord(Shell shell, Word word)
    {
        Piece[] pieces = [.. word.Parts.Select(part => Piece.Compile(shell.Expander, part, isQuoted: true))];
        return () => pieces.Length == 1 ? TextAt(0) : string.Concat(pieces.Select((_, index) => TextAt(index)));

        string TextAt(int index) => (word.Parts[index], pieces[index].Text()) switch
        {
            (LiteralPart, ("~" or ['~', '/', ..]) and var text)
                when index == 0 && Tildes.Home(shell.Expander) is { } home => Quote(home) + text.Substring(1),
            (QuotedPart or DoubleQuotedPart, var text) => Quote(text),
            (_, var text) => text,
        };
    }

    public static bool Match(Shell shell, string text, string expression)
    {
        (text, expression) = (shell.Expander.Lengths.InUnits(text), shell.Expander.Lengths.InUnits(expression));
        Group[] groups = shell.Regexes.Get(expression, ignoresCase: !shell.Options[Option.CaseMatch]).Match(text);
        OptionState options = shell.Options.State;
        try
        {
            // zsh does not warn of the parameters that a match sets.
            shell.Options[Option.WarnCreateGlobal] = shell.Options[Option.WarnNestedVar] = false;
            SetParameters(shell, text, groups);
            return groups.Length > 0;
        }
        finally
        {
            shell.Options.State = options;
        }
    }

    private static void SetParameters(Shell shell, string text, Group[] groups)
    {
        if (shell.Options[Option.BashRematch] && (groups.Length > 0 || !shell.Rules.HasMatchParameters))
        {
            string[] texts = Array.ConvertAll(groups, group => Utf8Text.Normalize(group.Value));
            shell.Assigner.Assign("BASH_REMATCH", new ListOperand(texts));
        }
        else if (groups is [Group whole, ..] && shell.Rules.HasMatchParameters)
        {
            MatchParameters.SetWhole(shell.Expander, text, whole.Index, whole.Index + whole.Length);
            if (groups.Length > 1)
            {
                MatchParameters.SetGroups(shell.Expander, text, OffsetsOf(groups));
            }
        }
    }

    private static string Quote(string text) => Backslashes.Before(@"\.[]()*+?{}|^$", text);

    // The first group is the whole match.
    private static (int, int)[] OffsetsOf(Group[] groups)
    {
        (int, int)[] offsets = new (int, int)[groups.Length - 1];
        for (int i = 1; i < groups.Length; i++)
        {
            Group group = groups[i];
            offsets[i - 1] = group.Success ? (group.Index, group.Index + group.Length) : (-1, -1);
        }

        return offsets;
    }
}
