using System.Text;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>Which match of a pattern is meant.</summary>
/// <param name="Searches">zsh's S flag: a trim may match anywhere, and a replacement takes the shortest match.</param>
/// <param name="Nth">zsh's I flag: the first match that counts.</param>
internal readonly record struct MatchChoice(bool Searches = false, long Nth = 1);

/// <summary>Finds what the <c>#</c>, <c>%</c> and <c>/</c> operators act on.</summary>
internal static class PatternEdits
{
    /// <summary>The offsets of the match, or null.</summary>
    public static (int Start, int End)? Find(
        Expander expander, string text, Pattern pattern, Trim trim, MatchChoice choice)
    {
        (int Start, int End)? match = choice.Searches
            ? Search(expander, text, pattern, trim, choice.Nth)
            : MatchAtEdge(text, pattern, trim.FromEnd, trim.Longest);
        if (match is { } found)
        {
            MatchParameters.Set(expander, pattern, text, found.Start, found.End);
        }

        return match;
    }

    public static string Remove(string text, (int Start, int End)? match) =>
        match is { } found ? text.Remove(found.Start, found.End - found.Start) : text;

    /// <param name="replacement">
    /// Gives the new text for the matched text. It is asked after each match has set its parameters.
    /// </param>
    public static string Replace(
        Expander expander,
        string text,
        Pattern pattern,
        Replace how,
        MatchChoice choice,
        Func<string, string> replacement)
    {
        StringBuilder? result = null;
        int copied = 0;
        foreach ((int start, int end) in Matches(expander, text, pattern, how, choice))
        {
            MatchParameters.Set(expander, pattern, text, start, end);
            result ??= new();
            result.Append(text, copied, start - copied).Append(replacement(text.Substring(start, end - start)));
            Limits.ValueLength.Check(result.Length);
            copied = end;
        }

        return result is null ? text : Texts.Concat(result.ToString(), text.Substring(copied));
    }

    public static bool IsMatch(Expander expander, Pattern pattern, string text)
    {
        text = expander.Lengths.InUnits(text);
        bool matches = pattern.IsMatch(text);
        if (matches)
        {
            MatchParameters.Set(expander, pattern, text, 0, text.Length);
        }

        return matches;
    }

    private static (int, int)? MatchAtEdge(string text, Pattern pattern, bool atEnd, bool longest)
    {
        int start = atEnd ? pattern.MatchUpTo(text, text.Length, longest) : 0;
        int end = atEnd ? text.Length : pattern.MatchFrom(text, 0, longest);
        return start >= 0 && end >= 0 ? (start, end) : null;
    }

    // Asked for a match beyond the last, a search from the end settles for its first.
    private static (int, int)? Search(Expander expander, string text, Pattern pattern, Trim trim, long nth)
    {
        (int, int)? first = null;
        int start = trim.FromEnd ? text.Length : 0;
        for (; start >= 0 && start <= text.Length; start = trim.FromEnd ? Before(text, start) : After(text, start))
        {
            expander.Checkpoint();
            if (pattern.MatchFrom(text, start, trim.Longest) is >= 0 and int end)
            {
                first ??= (start, end);
                if (--nth <= 0)
                {
                    return (start, end);
                }
            }
        }

        return trim.FromEnd ? first : null;
    }

    private static int Before(string text, int offset) =>
        offset - (offset > 0 ? Characters.SizeBefore(text, offset) : 1);

    private static int After(string text, int offset) =>
        offset + (offset < text.Length ? Characters.SizeAt(text, offset) : 1);

    private static IEnumerable<(int, int)> Matches(
        Expander expander, string text, Pattern pattern, Replace how, MatchChoice choice)
    {
        if (!how.AtStart && !how.AtEnd)
        {
            return Scan(expander, text, pattern, how.All, choice);
        }

        if (how.AtStart && how.AtEnd)
        {
            return pattern.IsMatch(text) ? [(0, text.Length)] : [];
        }

        return MatchAtEdge(text, pattern, how.AtEnd, longest: !choice.Searches) is { } match ? [match] : [];
    }

    private static IEnumerable<(int, int)> Scan(
        Expander expander, string text, Pattern pattern, bool all, MatchChoice choice)
    {
        long nth = choice.Nth;
        bool hasMatched = false;
        for (int start = 0; start < text.Length || (start == text.Length && !hasMatched);)
        {
            expander.Checkpoint();
            int end = pattern.MatchFrom(text, start, !choice.Searches);
            bool isMatch = end >= 0 && (end > start || expander.Rules.ReplacesEmptyMatches || text == "");
            nth -= isMatch ? 1 : 0;
            bool counts = isMatch && nth <= 0;
            if (counts)
            {
                hasMatched = true;
                yield return (start, end);
                if (!all)
                {
                    yield break;
                }
            }

            start = end > start && (counts || all) ? end : After(text, start);
        }
    }
}
