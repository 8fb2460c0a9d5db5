using System.Collections;
using System.Collections.Specialized;
using System.Diagnostics.CodeAnalysis;
using Typeset.Core.Sessions;
using Typeset.Core.Text;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset;

/// <summary>
/// An associative array, with case-sensitive keys. Changes go through the store until the parameter gets a whole new
/// value.
/// </summary>
[SuppressMessage(
    "Design", "CA1010", Justification = "PowerShell treats the non-generic interface as it treats a hash table.")]
public sealed class TypesetDictionary : IDictionary
{
    private readonly MapHandle pairs;

    internal TypesetDictionary(MapHandle pairs) => this.pairs = pairs;

    public int Count => pairs.Count;

    public ICollection Keys => pairs.Select(pair => pair.Key).ToArray();

    public ICollection Values => pairs.Parameter.HoldsNumbers
        ? pairs.Select(pair => ValueOf(pair.Value)).ToArray()
        : pairs.Select(pair => pair.Value).ToArray();

    bool IDictionary.IsFixedSize => false;

    bool IDictionary.IsReadOnly => false;

    bool ICollection.IsSynchronized => false;

    object ICollection.SyncRoot => pairs;

    internal object? First => pairs.First is { } text ? ValueOf(text) : null;

    public object? this[object key]
    {
        get => pairs.TryGet(TextOf(key), out var value) ? ValueOf(value) : null;
        set => ErrorRecords.Guard(() =>
        {
            Receiver receiver = new(pairs.Parameter.Name, pairs.Parameter) { IsPart = true };
            var old = pairs.TryGet(TextOf(key), out var text) ? text : null;
            pairs.Set(TextOf(key), new Intake().TakeElement(value, receiver, old));
        });
    }

    public void Add(object key, object? value) =>
        this[key] = Contains(key)
            ? throw new ArgumentException($"The key '{key}' is already there.", nameof(key))
            : value;

    public void Remove(object key) => ErrorRecords.Guard(() => pairs.Remove(TextOf(key)));

    public void Clear() => ErrorRecords.Guard(pairs.Clear);

    public bool Contains(object key) => this[key] is not null;

    public bool ContainsKey(object key) => Contains(key);

    public bool ContainsValue(object? value) => pairs.Select(pair => pair.Value).Contains(TextOf(value));

    /// <summary>Goes over a copy, so that a loop may change the array.</summary>
    public IDictionaryEnumerator GetEnumerator() => Copy().GetEnumerator();

    /// <summary>The entries as the shell writes them: <c>[key]=value [other]='two words'</c>.</summary>
    public override string ToString() =>
        string.Join(" ", pairs.Select(pair => $"[{ZshQuoting.Listing(pair.Key)}]={ZshQuoting.Listing(pair.Value)}"));

    void ICollection.CopyTo(Array array, int index) => Copy().CopyTo(array, index);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static string TextOf(object? value) =>
        value as string ?? ErrorRecords.Guard(() => Taking.Values.ToText(value));

    private object ValueOf(string text) => Handle.ValueIn(pairs.Parameter, text);

    private OrderedDictionary Copy()
    {
        var copy = new OrderedDictionary(Count, StringComparer.Ordinal);
        foreach (var pair in pairs)
        {
            copy.Add(pair.Key, ValueOf(pair.Value));
        }

        return copy;
    }
}
