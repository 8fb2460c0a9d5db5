using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Expansion;

/// <summary>The arithmetic of <c>${name:offset:length}</c>. What the numbers mean is up to the dialect.</summary>
internal sealed class CompiledSlice(Expander expander, Slice slice)
{
    private readonly ArithmeticWord offset = new(expander, slice.Offset);
    private readonly ArithmeticWord? length = slice.Length is null ? null : new(expander, slice.Length);

    /// <summary>The elements from <paramref name="start"/> up to <paramref name="end"/>, counted from 0.</summary>
    public static IReadOnlyList<string> Range(IReadOnlyList<string> items, int start, int end)
    {
        if (end <= start)
        {
            return [];
        }

        return items is IndexedArray array ? array.Slice(start, end - start) : [.. items.Skip(start).Take(end - start)];
    }

    /// <summary>Where a slice ends. A negative length counts back from the end, perhaps to before the start.</summary>
    public static long End(long start, long? length, long size) => length switch
    {
        null => size,
        < 0 => size + length.Value,
        _ => start + Math.Min(size - start, length.Value),
    };

    public (long Offset, long? Length) Evaluate() => (offset.Evaluate().Integer, length?.Evaluate().Integer);
}
