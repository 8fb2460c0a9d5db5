using System.Collections;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset;

/// <summary>An array of texts.</summary>
public sealed class TypesetList : TypesetList<string>
{
    internal TypesetList(ListHandle items)
        : base(items)
    {
    }

    private protected override string ValueOf(string text) => text;
}

/// <summary>An array of integers. Its elements are objects, so that one can be given an expression.</summary>
internal sealed class IntegerList(ListHandle items) : TypesetList<object>(items)
{
    private protected override object ValueOf(string text) => Handle.ValueIn(Holder, text);
}

/// <summary>
/// An array parameter, indexed from 0. Changes go through the store until the parameter gets a whole new value.
/// </summary>
public abstract class TypesetList<T> : IList, IReadOnlyList<T>
{
    private readonly ListHandle items;

    private protected TypesetList(ListHandle items) => this.items = items;

    public int Count => items.Count;

    /// <summary>As on an array. Without it, PowerShell would answer with the length of each element.</summary>
    public int Length => items.Count;

    bool IList.IsFixedSize => false;

    bool IList.IsReadOnly => false;

    bool ICollection.IsSynchronized => false;

    object ICollection.SyncRoot => items;

    private protected Parameter Holder => items.Parameter;

    private Receiver Receiver => new(Holder.Name, Holder) { IsPart = true };

    /// <summary>As in the shell, setting an element past the end fills the gap with empty ones.</summary>
    public T this[int index]
    {
        get => ValueOf(items[Within(index, Count - 1)]);
        set => Set(index, value);
    }

    object? IList.this[int index]
    {
        get => this[index];
        set => Set(index, value);
    }

    /// <summary>Appends an element, or each element of a list.</summary>
    public void Add(object? value) => Insert(Count, value);

    public void AddRange(IEnumerable values) => Add(values);

    public void Insert(int index, object? value) => ErrorRecords.Guard(() =>
        items.Splice(Within(index, Count), 0, new Intake().Take(new[] { value }, Receiver)));

    public void RemoveAt(int index) => Remove(Within(index, Count - 1), 1);

    public void Remove(object? value)
    {
        if (IndexOf(value) is >= 0 and var index)
        {
            RemoveAt(index);
        }
    }

    public void Clear() => Remove(0, Count);

    public bool Contains(object? value) => IndexOf(value) >= 0;

    public int IndexOf(object? value) => items.ToList().IndexOf(ErrorRecords.Guard(() => Values.ToText(value)));

    public T[] ToArray() => [.. items.Select(ValueOf)];

    /// <summary>Goes over a copy, so that a loop may change the array.</summary>
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)ToArray()).GetEnumerator();

    public override string ToString() => string.Join(" ", items);

    int IList.Add(object? value)
    {
        Add(value);
        return Count - 1;
    }

    void ICollection.CopyTo(Array array, int index) => ToArray().CopyTo(array, index);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private protected abstract T ValueOf(string text);

    private static int Within(int index, int last) =>
        index >= 0 && index <= last
            ? index
            : throw new ArgumentOutOfRangeException(nameof(index), "The index is outside the array.");

    private void Remove(int start, int count) =>
        ErrorRecords.Guard(() => items.Splice(start, count, new ListOperand([])));

    private void Set(int index, object? value) => ErrorRecords.Guard(() =>
    {
        var old = Within(index, int.MaxValue) < Count ? items[index] : null;
        Limits.ArrayLength.Check(index + 1L);
        items.Splice(index, 1, new Intake().TakeElement(value, Receiver, old));
    });
}
