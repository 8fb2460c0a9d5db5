using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Bash;

/// <summary>
/// The order in which bash shows keys: by the low ten bits of their FNV-1 hash, and the later first where those agree.
/// bash promises no order, and beyond two thousand keys it has another.
/// </summary>
internal static class BashKeyOrder
{
    private const int Buckets = 1024;

    public static List<string> Of(Association entries)
    {
        string[] keys = [.. entries.Keys];
        int[] buckets = Array.ConvertAll(keys, BucketOf);
        int[] ends = new int[Buckets];
        foreach (int bucket in buckets)
        {
            ends[bucket]++;
        }

        for (int bucket = 1; bucket < Buckets; bucket++)
        {
            ends[bucket] += ends[bucket - 1];
        }

        List<string> ordered = [.. keys];
        for (int i = 0; i < keys.Length; i++)
        {
            ordered[--ends[buckets[i]]] = keys[i];
        }

        return ordered;
    }

    private static int BucketOf(string key)
    {
        uint hash = 2166136261;
        foreach (char unit in Utf8Text.ToBytes(key))
        {
            hash = unchecked((hash * 16777619) ^ (uint)(sbyte)unit);
        }

        return (int)(hash % Buckets);
    }
}
