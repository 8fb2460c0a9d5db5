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
    private static TimeSpan Timeout => TimeSpan.FromSeconds(Limits.RegexSeconds.Maximum);

    /// <summary>The expression in which all that the word quotes matches itself, as a home folder does.</summary>
    public static string FromWord(Shell shell, Word word) => string.Concat(word.Parts.Select((part, index) =>
    {
        string text = Piece.Compile(shell.Expander, part, isQuoted: true).Text();
        if (index == 0
            && part is LiteralPart { Text: "~" or ['~', '/', ..] }
            && Tildes.Home(shell.Expander) is { } home)
        {
            return Quote(home) + text.Substring(1);
        }

        return part is QuotedPart or DoubleQuotedPart ? Quote(text) : text;
    }));

    public static bool Match(Shell shell, string text, string expression)
    {
        (text, expression) = (shell.Expander.Lengths.InUnits(text), shell.Expander.Lengths.InUnits(expression));
        Match match = Run(
            text, expression, shell.Options[Option.CaseMatch] ? RegexOptions.None : RegexOptions.IgnoreCase);
        OptionState options = shell.Options.State;
        try
        {
            // zsh does not warn of the parameters that a match sets.
            shell.Options[Option.WarnCreateGlobal] = shell.Options[Option.WarnNestedVar] = false;
            SetParameters(shell, text, match);
            return match.Success;
        }
        finally
        {
            shell.Options.State = options;
        }
    }

    private static void SetParameters(Shell shell, string text, Match match)
    {
        List<Group> groups = match.Success ? [.. match.Groups.Cast<Group>()] : [];
        if (shell.Options[Option.BashRematch] && (match.Success || !shell.Rules.HasMatchParameters))
        {
            shell.Assign("BASH_REMATCH", new ListOperand(groups.ConvertAll(group => Utf8Text.Normalize(group.Value))));
        }
        else if (match.Success && shell.Rules.HasMatchParameters)
        {
            MatchParameters.SetWhole(shell.Expander, text, match.Index, match.Index + match.Length);
            if (groups.Count > 1)
            {
                MatchParameters.SetGroups(shell.Expander, text, [.. groups.Skip(1).Select(OffsetsOf)]);
            }
        }
    }

    private static string Quote(string text) => Backslashes.Before(@"\.[]()*+?{}|^$", text);

    private static (int, int) OffsetsOf(Group group) =>
        group.Success ? (group.Index, group.Index + group.Length) : (-1, -1);

    private static Match Run(string text, string expression, RegexOptions options)
    {
        Limits.PatternSize.Check(expression.Length);
        try
        {
            string respelled = new RegexSpelling(expression).Respell();
            return Regex.Match(
                text, respelled, options | RegexOptions.CultureInvariant | RegexOptions.Singleline, Timeout);
        }
        catch (RegexMatchTimeoutException)
        {
            throw Limits.RegexSeconds.Exceeded();
        }
        catch (ArgumentException)
        {
            throw RegexSpelling.Invalid(expression);
        }
    }
}
