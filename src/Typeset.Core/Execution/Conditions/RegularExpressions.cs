using System.Text.RegularExpressions;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;
using Group = System.Text.RegularExpressions.Group;

namespace Typeset.Core.Execution.Conditions;

/// <summary><c>=~</c>: POSIX extended regular expressions, respelled for .NET's engine.</summary>
internal static class RegularExpressions
{
    // An escaped character, a whole bracket expression, a dollar sign or a parenthesis.
    private const string Token = @"\\.|\[\^?\]?(?>\[:\w+:\]|[^\]])*\]|[$()]";

    // Within brackets: a named class, a backslash or an opening bracket.
    private const string Member = @"\[:(\w+):\]|[\\\[]";

    private static TimeSpan Timeout => TimeSpan.FromSeconds(Limits.RegexSeconds.Maximum);

    /// <summary>The expression in which all that the word quotes matches itself.</summary>
    public static string FromWord(Shell shell, Word word) => string.Concat(word.Parts.Select(part =>
    {
        string text = Piece.Compile(shell.Expander, part, isQuoted: true).Text();
        return part is QuotedPart or DoubleQuotedPart ? Backslashes.Before(@"\.[]()*+?{}|^$", text) : text;
    }));

    public static bool Match(Shell shell, string text, string expression)
    {
        Match match = Run(text, expression, shell.Options[Option.CaseMatch] ? RegexOptions.None : RegexOptions.IgnoreCase);
        List<Group> groups = match.Success ? [.. match.Groups.Cast<Group>()] : [];
        if (shell.Options[Option.BashRematch] && (match.Success || !shell.Rules.HasMatchParameters))
        {
            shell.Assign("BASH_REMATCH", new ListOperand(groups.ConvertAll(group => group.Value)));
        }
        else if (match.Success && shell.Rules.HasMatchParameters)
        {
            MatchParameters.SetWhole(shell.Expander, text, match.Index, match.Index + match.Length);
            if (groups.Count > 1)
            {
                MatchParameters.SetGroups(shell.Expander, text, [.. groups.Skip(1).Select(OffsetsOf)]);
            }
        }

        return match.Success;
    }

    private static (int, int) OffsetsOf(Group group) => group.Success ? (group.Index, group.Index + group.Length) : (-1, -1);

    private static Match Run(string text, string expression, RegexOptions options)
    {
        Limits.PatternSize.Check(expression.Length);
        try
        {
            return Regex.Match(text, Respell(expression), options | RegexOptions.CultureInvariant | RegexOptions.Singleline, Timeout);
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
        return Regex.Replace(expression, Token, RespellToken, RegexOptions.Singleline, Timeout);

        string RespellToken(Match token)
        {
            depth += token.Value switch { "(" => 1, ")" => -1, _ => 0 };
            Limits.Nesting.Check(depth);
            return token.Value switch
            {
                "$" => @"\z",
                @"\<" or @"\>" => @"\b",
                ['[', ..] => "[" + Regex.Replace(token.Value.Substring(1), Member, RespellMember),
                _ => token.Value,
            };
        }
    }

    private static string RespellMember(Match member) => MembersOf(member.Groups[1].Value) ?? "\\" + member.Value;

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
