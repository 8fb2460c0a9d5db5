using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Globbing;

/// <summary>One <c>o</c> or <c>O</c> qualifier.</summary>
internal sealed record SortKey(
    char Letter, bool Descends = false, bool FollowsLinks = false, QualifierCode? Code = null);

/// <summary>A word that a pattern gives, and the file that it stands for.</summary>
internal sealed record FileWord(string Text, Candidate File);

/// <summary>Sorts the words of a pattern by each key in turn, and last by name.</summary>
internal static class GlobOrder
{
    public static List<string> Sort(List<FileWord> words, GlobQualifiers qualifiers, bool byNumbers)
    {
        List<SortKey> keys = qualifiers.Order;
        if (keys.Count == 0 ? qualifiers.MostFiles is not null : keys[0].Letter == 'N')
        {
            return words.ConvertAll(word => word.Text);
        }

        IComparer<string> names = byNumbers
            ? Comparer<string>.Create((a, b) => NaturalOrder.Compare(a, b, signed: false))
            : Characters.Order;
        IOrderedEnumerable<FileWord>? sorted = null;
        foreach (SortKey key in keys.Append(new SortKey('n')))
        {
            sorted = key.Letter switch
            {
                'n' or 'N' => By(word => word.Text, names),
                'd' => By(word => word.Text, Comparer<string>.Create(DeeperFirst)),
                'e' or '+' => By(word => key.Code!.KeyOf(word.Text), names),
                _ => By(word => Measure(word.File, key), Comparer<long>.Default),
            };

            IOrderedEnumerable<FileWord> By<T>(Func<FileWord, T> select, IComparer<T> order) =>
                sorted?.CreateOrderedEnumerable(select, order, key.Descends)
                ?? (key.Descends ? words.OrderByDescending(select, order) : words.OrderBy(select, order));
        }

        return [.. sorted!.Select(word => word.Text)];
    }

    // The youngest comes first.
    private static long Measure(Candidate file, SortKey key) => key.Letter switch
    {
        'L' => file.Facts(key.FollowsLinks).Size,
        'l' => file.LinkCount(key.FollowsLinks),
        _ => -FactTests.TimeOf(file.Facts(key.FollowsLinks), key.Letter).Ticks,
    };

    // From the folder where two paths part, one that goes on into another folder comes first.
    private static int DeeperFirst(string a, string b)
    {
        int shared = 0;
        while (shared < a.Length && shared < b.Length && a[shared] == b[shared])
        {
            shared++;
        }

        return GoesDeeper(b).CompareTo(GoesDeeper(a));

        bool GoesDeeper(string path) => path.IndexOf('/', shared) is >= 0 and int slash && slash < path.Length - 1;
    }
}
