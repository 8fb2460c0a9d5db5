using System.Text.RegularExpressions;

namespace Typeset.Core.Execution.Conditions;

/// <summary>
/// A regular expression that takes the longest match from the leftmost start, as POSIX does. .NET takes the first that
/// it finds there, which differs where there are alternatives.
/// </summary>
internal sealed class PosixRegex
{
    private readonly Regex first;

    // Started at the end of a match, it looks behind for one that goes further, which becomes its last group.
    private readonly Regex? longer;

    public PosixRegex(string expression, RegexOptions options)
    {
        TimeSpan timeout = TimeSpan.FromSeconds(Limits.RegexSeconds.Maximum);
        try
        {
            string respelled = new RegexSpelling(expression).Respell();
            first = new(respelled, options, timeout);
            longer = HasCheapAlternatives(expression)
                ? new($@"\G(?<=(?=(?<whole>{respelled})(?<=\G.+?)).*)", options, timeout)
                : null;
        }
        catch (ArgumentException)
        {
            throw RegexSpelling.Invalid(expression);
        }
    }

    /// <summary>The whole match and then its groups; none if there is no match.</summary>
    public Group[] Match(string text)
    {
        try
        {
            Match match = first.Match(text);
            Group whole = match;
            while (whole.Success && Extend(text, whole) is { } better)
            {
                (match, whole) = (better, better.Groups["whole"]);
            }

            Group[] groups = new Group[whole.Success ? match.Groups.Count - (whole == match ? 0 : 1) : 0];
            for (int i = 0; i < groups.Length; i++)
            {
                groups[i] = i == 0 ? whole : match.Groups[i];
            }

            return groups;
        }
        catch (RegexMatchTimeoutException)
        {
            throw Limits.RegexSeconds.Exceeded();
        }
    }

    // To try every way through a repeated group could take exponential time.
    private static bool HasCheapAlternatives(string expression) => expression.Contains('|')
        && !expression.Contains(")*") && !expression.Contains(")+") && !expression.Contains("){");

    private Match? Extend(string text, Group whole) =>
        whole.Index + whole.Length < text.Length
        && longer?.Match(text, whole.Index + whole.Length) is { Success: true } better
        && better.Groups["whole"].Index == whole.Index
            ? better
            : null;
}
