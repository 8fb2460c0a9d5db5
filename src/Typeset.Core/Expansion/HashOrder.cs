using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>
/// The order in which zsh expands an associative array: that of a hash table which took the keys one by one, each at
/// the front of its bucket. zsh promises no order, and its table also remembers keys that were removed.
/// </summary>
internal sealed class HashOrder
{
    private const int FirstBuckets = 17;
    private const int Fullest = 2;
    private const int Growth = 4;

    private readonly uint[] hashes;

    // Entries are numbered from 1, so that 0 ends a bucket.
    private readonly int[] next;
    private int[] buckets = new int[FirstBuckets];

    private HashOrder(uint[] hashes)
    {
        this.hashes = hashes;
        next = new int[hashes.Length + 1];
        for (int entry = 1; entry <= hashes.Length; entry++)
        {
            Add(entry);
            if (entry == Fullest * buckets.Length)
            {
                List<int> held = InOrder();
                buckets = new int[Growth * buckets.Length];
                held.ForEach(Add);
            }
        }
    }

    public static List<KeyValuePair<string, string>> Of(Association association)
    {
        KeyValuePair<string, string>[] entries = [.. association];
        return new HashOrder(Array.ConvertAll(entries, entry => HashOf(entry.Key)))
            .InOrder()
            .ConvertAll(entry => entries[entry - 1]);
    }

    public static List<string> ValuesOf(Association association) => Of(association).ConvertAll(entry => entry.Value);

    private static uint HashOf(string key)
    {
        const uint Factor = 33;
        const byte Escape = 0x83;
        uint hash = 0;
        foreach (char unit in Utf8Text.ToBytes(key))
        {
            // Some bytes count as two.
            byte value = unchecked((byte)unit);
            hash = unchecked(value is 0 or (>= Escape and <= 0xA2)
                ? (((hash * Factor) + Escape) * Factor) + (value ^ 0x20u)
                : (hash * Factor) + value);
        }

        return hash;
    }

    private void Add(int entry)
    {
        ref int first = ref buckets[hashes[entry - 1] % (uint)buckets.Length];
        (next[entry], first) = (first, entry);
    }

    private List<int> InOrder()
    {
        List<int> entries = [];
        foreach (int first in buckets)
        {
            for (int entry = first; entry != 0; entry = next[entry])
            {
                entries.Add(entry);
            }
        }

        return entries;
    }
}
