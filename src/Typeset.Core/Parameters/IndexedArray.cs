using System.Collections;

namespace Typeset.Core.Parameters;

/// <summary>
/// An array's elements in order. Positions always run from 0 without gaps; bash's indexes may have gaps,
/// and are kept only once there is one.
/// </summary>
internal sealed class IndexedArray : IReadOnlyList<string>
{
    private List<string> items;
    private List<long>? indexes;

    // Only a tied array keeps them.
    private ElementOrigins? origins;

    // Makes appending to a unique array constant time. Any other change drops it.
    private HashSet<string>? members;

    // Another array has the same lists, so they are copied before any change.
    private bool isShared;

    public IndexedArray() => items = [];

    public IndexedArray(IEnumerable<string> source)
    {
        items = [.. source is IndexedArray other ? other.items : source];
        Limits.ArrayLength.Check(items.Count);
    }

    public IndexedArray(IReadOnlyList<(string Value, Origin Origin)> elements)
        : this(elements.Select(element => element.Value))
    {
        origins = ElementOrigins.Uniform(0, default);
        origins.AddRange(elements.Select(element => element.Origin));
    }

    public int Count => items.Count;

    public bool IsSparse => indexes is not null && LastIndex != Count - 1;

    /// <summary>The highest index in use, or -1.</summary>
    public long LastIndex => Count == 0 ? -1 : IndexAt(Count - 1);

    /// <summary>The transaction that may change this object in place.</summary>
    public int Generation { get; set; }

    public string this[int position] => items[position];

    public long IndexAt(int position) => indexes is null ? position : indexes[position];

    /// <summary>The position of an index, or the complement of the position where it would go.</summary>
    public int PositionOf(long index) => indexes?.BinarySearch(index) ?? (index < Count ? (int)index : ~Count);

    public string? AtIndex(long index) =>
        index >= 0 && PositionOf(index) is >= 0 and int position ? items[position] : null;

    public Origin? OriginAt(int position) => origins?[position];

    public IndexedArray Clone() =>
        new(this) { indexes = indexes is null ? null : [.. indexes], origins = origins?.Clone() };

    public bool HasElementsOf(IndexedArray other) => (items == other.items && indexes == other.indexes)
        || (items.SequenceEqual(other.items) && Enumerable.Range(0, Count).All(i => IndexAt(i) == other.IndexAt(i)));

    /// <summary>Keeps each element's origin from now on.</summary>
    /// <param name="past">That of the elements which have none yet.</param>
    /// <param name="next">That of those to come.</param>
    public void TrackOrigins(Origin past, Origin next)
    {
        Own();
        (origins ??= ElementOrigins.Uniform(Count, past)).Next = next;
    }

    /// <summary>The same, for an array that takes another's place.</summary>
    public void TakeOriginsFrom(IndexedArray old, Origin past, Origin next) =>
        origins = ElementOrigins.Carry(old.items, old.origins ?? ElementOrigins.Uniform(old.Count, past), items, next);

    /// <summary>A copy, for another thread too, which costs nothing until one of the two changes.</summary>
    public IndexedArray Share(int generation = 0)
    {
        isShared = true;
        return new() { items = items, indexes = indexes, origins = origins, isShared = true, Generation = generation };
    }

    public List<string> Slice(int start, int count) => items.GetRange(start, count);

    public string Join(string separator) => Texts.Join(separator, items);

    public void Add(string item)
    {
        Own();
        Limits.ArrayLength.Check(Count + 1L);
        indexes?.Add(LastIndex + 1);
        items.Add(item);
        origins?.Fill(Count);
        members = null;
    }

    public void AddDistinct(IReadOnlyList<string> additions)
    {
        if (members is null)
        {
            RemoveDuplicates();
        }

        HashSet<string> seen = members ?? [.. items];
        foreach (string item in additions)
        {
            if (seen.Add(item))
            {
                Add(item);
            }
        }

        members = seen;
    }

    /// <summary>Replaces a range of positions, first filling any distance from the end with empty elements.</summary>
    public void Splice(int start, int count, IReadOnlyList<string> replacement)
    {
        Own();
        count = Math.Max(0, Math.Min(count, Count - start));
        Limits.ArrayLength.Check((long)Math.Max(start, Count) - count + replacement.Count);
        members = null;
        if (origins is not null)
        {
            SpliceOrigins(origins, start, count, replacement);
        }

        if (count == 1 && replacement.Count == 1)
        {
            items[start] = replacement[0];
            return;
        }

        indexes = null;
        while (Count < start)
        {
            items.Add("");
        }

        items.RemoveRange(start, count);
        items.InsertRange(start, replacement);
    }

    public void SetIndex(long index, string item)
    {
        Own();
        members = null;
        int position = PositionOf(index);
        if (position >= 0)
        {
            origins?[position] = items[position] == item ? origins[position] : origins.Next;
            items[position] = item;
            return;
        }

        Limits.ArrayLength.Check(Count + 1L);
        if (indexes is not null || index != Count)
        {
            Indexes().Insert(~position, index);
        }

        items.Insert(~position, item);
        origins?.Insert(~position, origins.Next);
    }

    public void RemoveIndex(long index)
    {
        Own();
        int position = PositionOf(index);
        if (position < 0)
        {
            return;
        }

        if (indexes is not null || position != Count - 1)
        {
            Indexes().RemoveAt(position);
        }

        items.RemoveAt(position);
        origins?.RemoveAt(position);
        members = null;
    }

    /// <summary>
    /// Keeps the first of each value. It runs on every assignment to a unique array, so it builds only a table of
    /// positions.
    /// </summary>
    public void RemoveDuplicates()
    {
        Own();
        int size = 4;
        while (size < 2 * Count)
        {
            size *= 2;
        }

        // Each entry is 0, or one more than the position of a kept element.
        int[] table = new int[size];
        int kept = 0;
        for (int position = 0; position < items.Count; position++)
        {
            string item = items[position];
            int entry = item.GetHashCode() & (size - 1);
            while (table[entry] != 0 && items[table[entry] - 1] != item)
            {
                entry = (entry + 1) & (size - 1);
            }

            if (table[entry] != 0)
            {
                continue;
            }

            if (kept != position)
            {
                items[kept] = item;
                origins?[kept] = origins[position];
            }

            table[entry] = ++kept;
        }

        indexes = kept < Count ? null : indexes;
        origins?.RemoveRange(kept, Count - kept);
        items.RemoveRange(kept, Count - kept);
    }

    public IEnumerator<string> GetEnumerator() => items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private void Own()
    {
        if (isShared)
        {
            (items, indexes, isShared) = ([.. items], indexes is null ? null : [.. indexes], false);
            origins = origins?.Clone();
        }
    }

    private void SpliceOrigins(ElementOrigins all, int start, int count, IReadOnlyList<string> replacement)
    {
        all.Fill(start);
        List<string> replaced = count == 0 ? [] : Slice(start, count);
        ElementOrigins added = ElementOrigins.Carry(replaced, all.GetRange(start, count), [.. replacement], all.Next);
        if (count == 1 && added.Count == 1)
        {
            all[start] = added[0];
            return;
        }

        all.RemoveRange(start, count);
        all.InsertRange(start, added);
    }

    private List<long> Indexes() => indexes ??= [.. Enumerable.Range(0, Count).Select(position => (long)position)];
}
