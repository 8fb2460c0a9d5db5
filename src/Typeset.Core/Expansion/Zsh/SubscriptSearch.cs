using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>Finds the position that a subscript's flags ask for, among elements, characters or words.</summary>
internal sealed class SubscriptSearch(Expander expander, ZshSubscript subscript)
{
    private readonly FlagSet flags = subscript.Flags;

    public long InItems(IReadOnlyList<string> items)
    {
        Pattern? pattern = subscript.SearchPattern();
        return Find(items.Count, items.Count, position => pattern?.IsMatch(items[position - 1]) == true);
    }

    /// <summary>Where a match starts or, for the second half of a range, ends.</summary>
    public long InText(string text, bool isEnd)
    {
        Pattern? pattern = subscript.SearchPattern(inUnits: true);
        text = expander.Lengths.InUnits(text);
        if (text == "")
        {
            return 0;
        }

        int count = Characters.Count(text);
        int[]? offsets = count == text.Length ? null : CharacterOffsets(text);
        return isEnd
            ? Find(count, count, position => pattern?.MatchUpTo(text, OffsetAfter(position), longest: false) >= 0)
            : Find(count, count + 1, position =>
                pattern?.MatchFrom(text, OffsetAfter(position - 1), longest: false) >= 0);

        int OffsetAfter(int characters) => offsets?[characters] ?? characters;
    }

    public (long First, long Last) InWords(string text)
    {
        Pattern? pattern = subscript.SearchPattern();
        List<(int Start, int End)> words = Words(text);
        long found = Find(words.Count, words.Count, position => pattern?.IsMatch(TextOf(words[position - 1])) == true);
        return found >= 1 && found <= words.Count ? Positions(text, words[(int)found - 1]) : (0, 0);

        string TextOf((int Start, int End) word) => text.Substring(word.Start, word.End - word.Start);
    }

    /// <summary>A number beyond either end means the word at that end.</summary>
    public (long First, long Last) Word(string text, long number)
    {
        List<(int Start, int End)> words = Words(text);
        long position = Math.Max(1, Math.Min(words.Count, number < 0 ? words.Count + number + 1 : number));
        return words.Count == 0 ? (0, 0) : Positions(text, words[(int)position - 1]);
    }

    private static int[] CharacterOffsets(string text) =>
        [.. Enumerable.Range(0, text.Length + 1)
            .Where(offset => offset == 0 || Characters.SizeAt(text, offset - 1) == 1)];

    private (long, long) Positions(string text, (int Start, int End) word) =>
        (expander.Lengths.Count(text.Substring(0, word.Start))
            + 1, expander.Lengths.Count(text.Substring(0, word.End)));

    // A failed search gives the position after the last going forwards, and 0 going backwards.
    private long Find(int count, int highest, Func<int, bool> matches)
    {
        long nth = flags.Number('n') is { } n and not 0 ? n : 1;
        bool isBackwards = char.IsUpper(subscript.Search) != (nth < 0);
        long? begin = flags.Number('b') switch
        {
            null => null,
            < 0 and long fromEnd => count + fromEnd + 1,
            long index => Math.Max(1, expander.Options[Option.KshArrays] ? index + 1 : index),
        };
        long missing = isBackwards ? 0 : count + 1;
        if (begin < 1 || begin > count)
        {
            return begin < 1 && highest == count ? 0 : missing;
        }

        long left = nth == long.MinValue ? long.MaxValue : Math.Abs(nth);
        int first = (int)(begin ?? (isBackwards ? highest : 1));
        for (int position = first; position >= 1 && position <= highest; position += isBackwards ? -1 : 1)
        {
            expander.Checkpoint();
            if (matches(position) && --left == 0)
            {
                return position;
            }
        }

        return missing;
    }

    private List<(int Start, int End)> Words(string text)
    {
        string? separator = flags.Separator;
        List<(int, int)> words = [];
        for (int start = 0, end; start < text.Length; start = end + (separator?.Length ?? 1))
        {
            end = separator switch
            {
                null => text.IndexOfAny(expander.Separators.ToCharArray(), start),
                "" => start + 1,
                _ => text.IndexOf(separator, start, StringComparison.Ordinal),
            };
            end = end < 0 ? text.Length : end;
            if (end > start)
            {
                words.Add((start, end));
            }
        }

        return words;
    }
}
