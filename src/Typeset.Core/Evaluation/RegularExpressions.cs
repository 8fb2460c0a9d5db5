using System.Text.RegularExpressions;
using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Evaluation;

/// <summary><c>=~</c>: POSIX extended regular expressions, respelled for .NET's engine.</summary>
internal static class RegularExpressions
{
    /// <summary>In bash, what is quoted in the expression matches itself.</summary>
    public static string FromWord(Shell shell, Word word) => string.Concat(word.Parts.Select(part =>
        Piece.Compile(shell, part, isQuoted: true).Text() is var text && part is QuotedPart or DoubleQuotedPart ? Text.Backslashes.Before(@"\.[]()*+?{}|^$", text) : text));

    public static bool Match(Shell shell, string text, string expression)
    {
        Match match = Run(text, expression, shell.Options[Option.CaseMatch] ? 0 : RegexOptions.IgnoreCase);
        List<System.Text.RegularExpressions.Group> groups = match.Success ? [.. match.Groups.Cast<System.Text.RegularExpressions.Group>()] : [];
        if (shell.Options[Option.BashRematch] && (match.Success || !shell.IsZsh))
        {
            shell.Assign("BASH_REMATCH", new ListOperand(groups.ConvertAll(group => group.Value)));
        }
        else if (match.Success && shell.IsZsh)
        {
            MatchParameters.SetWhole(shell, text, match.Index, match.Index + match.Length);
            if (groups.Count > 1)
            {
                MatchParameters.SetGroups(shell, text, [.. groups.Skip(1).Select(group => group.Success ? (group.Index, group.Index + group.Length) : (-1, -1))]);
            }
        }

        return match.Success;
    }

    private static Match Run(string text, string expression, RegexOptions options)
    {
        Limits.PatternSize.Check(expression.Length);
        try
        {
            return Regex.Match(text, Respell(expression), options | RegexOptions.CultureInvariant | RegexOptions.Singleline, TimeSpan.FromSeconds(Limits.RegexSeconds.Maximum));
        }
        catch (RegexMatchTimeoutException)
        {
            throw Limits.RegexSeconds.Exceeded();
        }
        catch (ArgumentException)
        {
            throw new TypesetException(ErrorKind.InvalidArgument, $"failed to compile regex: {expression}");
        }
    }

    // Within brackets a backslash is itself, and $ never matches before a last newline.
    private static string Respell(string expression)
    {
        int depth = 0;
        return Regex.Replace(expression, @"\\.|\[\^?\]?(?>\[:\w+:\]|[^\]])*\]|[$()]", token =>
        {
            Limits.Nesting.Check(depth += token.Value == "(" ? 1 : token.Value == ")" ? -1 : 0);
            return token.Value switch
            {
                "$" => @"\z",
                @"\<" or @"\>" => @"\b",
                ['[', ..] => "[" + Regex.Replace(token.Value.Substring(1), @"\[:(\w+):\]|[\\\[]", member => MembersOf(member.Groups[1].Value) ?? "\\" + member.Value),
                _ => token.Value,
            };
        }, RegexOptions.Singleline, TimeSpan.FromSeconds(Limits.RegexSeconds.Maximum));
    }

    private static string? MembersOf(string className) => className switch
    {
        "alpha" => @"\p{L}",
        "digit" => "0-9",
        "alnum" => @"\p{L}0-9",
        "upper" => @"\p{Lu}",
        "lower" => @"\p{Ll}",
        "space" => @"\s",
        "blank" => @" \t",
        "punct" => @"!-/:-@\[-`{-~",
        "xdigit" => "0-9A-Fa-f",
        "cntrl" => @"\p{Cc}",
        "print" => @"\P{C}",
        "graph" => @"!-~\p{L}",
        _ => null,
    };
}
