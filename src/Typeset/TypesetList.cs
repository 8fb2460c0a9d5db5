using System.Collections;
using Typeset.Core.Sessions;
using Typeset.Hosting;

namespace Typeset;

/// <summary>
/// An array parameter, indexed from 0. Changes go through the store until the parameter gets a whole new value.
/// </summary>
public sealed class TypesetList : IList, IReadOnlyList<string>
{
    private readonly ListHandle items;

    internal TypesetList(ListHandle items) => this.items = items;

    public int Count => items.Count;

    /// <summary>As on an array. Without it, PowerShell would answer with the length of each element.</summary>
    public int Length => items.Count;

    bool IList.IsFixedSize => false;

    bool IList.IsReadOnly => false;

    bool ICollection.IsSynchronized => false;

    object ICollection.SyncRoot => items;

    /// <summary>As in the shell, setting an element past the end fills the gap with empty ones.</summary>
    public string this[int index]
    {
        get => items[Within(index, Count - 1)];
        set
        {
            if (index < Count)
            {
                Splice(Within(index, Count - 1), 1, () => [value ?? ""]);
                return;
            }

            Splice(Count, 0, () =>
            {
                Limits.ArrayLength.Check(index + 1L);
                return [.. Enumerable.Repeat("", index - Count), value ?? ""];
            });
        }
    }

    object? IList.this[int index]
    {
        get => this[index];
        set => this[index] = ErrorRecords.Guard(() => Values.ToText(value));
    }

    /// <summary>Appends an element, or each element of a list.</summary>
    public void Add(object? value) => Insert(Count, value);

    public void AddRange(IEnumerable values) => Add(values);

    public void Insert(int index, object? value) =>
        Splice(Within(index, Count), 0, () => Values.ToItems(value, () => new(null, items.IsTied)));

    public void RemoveAt(int index) => Splice(Within(index, Count - 1), 1, () => []);

    public void Remove(object? value)
    {
        if (IndexOf(value) is >= 0 and var index)
        {
            RemoveAt(index);
        }
    }

    public void Clear() => Splice(0, Count, () => []);

    public bool Contains(object? value) => IndexOf(value) >= 0;

    public int IndexOf(object? value) => Array.IndexOf(ToArray(), ErrorRecords.Guard(() => Values.ToText(value)));

    public string[] ToArray() => [.. items];

    /// <summary>Goes over a copy, so that a loop may change the array.</summary>
    public IEnumerator<string> GetEnumerator() => ((IEnumerable<string>)ToArray()).GetEnumerator();

    public override string ToString() => string.Join(" ", items);

    int IList.Add(object? value)
    {
        Add(value);
        return Count - 1;
    }

    void ICollection.CopyTo(Array array, int index) => ToArray().CopyTo(array, index);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static int Within(int index, int last) =>
        index >= 0 && index <= last
            ? index
            : throw new ArgumentOutOfRangeException(nameof(index), "The index is outside the array.");

    private void Splice(int start, int count, Func<IReadOnlyList<string>> replacement) =>
        ErrorRecords.Guard(() => items.Splice(start, count, replacement()));
}
