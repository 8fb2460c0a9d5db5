namespace Typeset.Core.Parameters;

/// <summary>Joins values without ever building one beyond the limit.</summary>
internal static class Texts
{
    public static string Join(string separator, IReadOnlyList<string> items)
    {
        long length = 0;
        string[] parts = new string[items.Count];
        for (int i = 0; i < parts.Length; i++)
        {
            parts[i] = items[i];
            length += parts[i].Length + separator.Length;
        }

        Limits.ValueLength.Check(length - separator.Length);
        return string.Join(separator, parts);
    }

    public static string Concat(string first, string second)
    {
        Limits.ValueLength.Check((long)first.Length + second.Length);
        return first + second;
    }
}
