namespace Typeset.Core.Text;

/// <summary>
/// Orders text by its UTF-8 bytes, which differs from UTF-16 order only where a surrogate is involved.
/// </summary>
internal sealed class CodePointOrder : IComparer<string>
{
    public static readonly CodePointOrder Instance = new();

    public int Compare(string? x, string? y)
    {
        if (x is null || y is null)
        {
            return string.CompareOrdinal(x, y);
        }

        var shared = Math.Min(x.Length, y.Length);
        for (var offset = 0; offset < shared; offset++)
        {
            if (x[offset] != y[offset])
            {
                return char.IsSurrogate(x[offset]) || char.IsSurrogate(y[offset])
                    ? string.CompareOrdinal(Utf8Text.ToBytes(x), Utf8Text.ToBytes(y))
                    : x[offset] - y[offset];
            }
        }

        return x.Length - y.Length;
    }
}
