namespace Typeset.Core.Parameters;

/// <summary>
/// Takes a change from <c>before</c> to <c>after</c> out of what there is <c>now</c>, and leaves what others have
/// changed since.
/// </summary>
internal static class Reversal
{
    public static T OfValue<T>(T before, T after, T now) =>
        EqualityComparer<T>.Default.Equals(now, after) ? before : now;

    public static long OfBits(long before, long after, long now) => (before & ~(after ^ now)) | (now & (after ^ now));

    /// <summary>For a table, each entry of which is one value.</summary>
    public static List<T> OfEntries<T, TKey>(
        IEnumerable<T> before, IEnumerable<T> after, IEnumerable<T> now, Func<T, TKey> keyOf)
    {
        HashSet<T> changed = [.. after];
        HashSet<TKey> keysOfOthers = [.. now.Except(changed).Concat(changed.Except(now)).Select(keyOf)];
        return
        [
            .. before.Where(entry => !keysOfOthers.Contains(keyOf(entry))),
            .. now.Where(entry => keysOfOthers.Contains(keyOf(entry))),
        ];
    }

    /// <summary>What the change added goes, and what it removed comes back behind what it followed.</summary>
    public static List<T> OfElements<T>(IReadOnlyList<T> before, IReadOnlyList<T> after, IReadOnlyList<T> now)
        where T : notnull
    {
        if (after.SequenceEqual(now))
        {
            return [.. before];
        }

        HashSet<(T, int)> added = [.. Numbered(after).Except(Numbered(before))];
        List<T> kept = [.. Numbered(now).Where(each => !added.Contains(each)).Select(each => each.Element)];
        HashSet<(T, int)> survivors = [.. Numbered(after)];
        HashSet<(T, int)> present = [.. Numbered(kept)];
        List<T> result = [];
        Dictionary<(T, int), List<T>> followers = [];
        List<T> place = result;
        foreach ((T Element, int) each in Numbered(before))
        {
            if (present.Contains(each))
            {
                place = followers[each] = [];
            }
            else if (!survivors.Contains(each))
            {
                place.Add(each.Element);
            }
        }

        foreach ((T Element, int) each in Numbered(kept))
        {
            result.Add(each.Element);
            result.AddRange(followers.TryGetValue(each, out List<T>? behind) ? behind : []);
        }

        return result;
    }

    // Equal elements are told apart by how many came before them.
    private static IEnumerable<(T Element, int Repeat)> Numbered<T>(IEnumerable<T> elements)
        where T : notnull
    {
        Dictionary<T, int> seen = [];
        foreach (T element in elements)
        {
            seen.TryGetValue(element, out int count);
            seen[element] = count + 1;
            yield return (element, count);
        }
    }
}
