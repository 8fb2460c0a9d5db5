using System.Collections;
using Typeset.Core.Execution;
using Typeset.Core.Parameters;

namespace Typeset.Core.Sessions;

/// <summary>
/// A parameter's list or entries in the host's hands. Changes go through the store until the parameter gets a whole new
/// value.
/// </summary>
internal abstract class Handle(ShellProcess process, Parameter parameter)
{
    public bool IsTied => parameter.Tie is not null;

    /// <summary>Whether the host has changed the content through this very handle.</summary>
    public bool WasUsedToChange { get; private set; }

    protected void Change(object content, Action<ParameterStore, Parameter> attached, Action detached)
    {
        WasUsedToChange = true;
        using Visit visit = new(process);
        bool isLive = process.Store.SlotOf(parameter.Name).In(parameter.Scope) == parameter;
        if (isLive && ReferenceEquals(parameter.State.Content, content))
        {
            attached(process.Store, parameter);
        }
        else
        {
            detached();
        }
    }
}

internal sealed class ListHandle(ShellProcess process, Parameter parameter, IndexedArray items)
    : Handle(process, parameter), IReadOnlyList<string>
{
    public int Count => items.Count;

    public string this[int index] => items[index];

    public void Splice(int start, int count, IReadOnlyList<string> replacement) =>
        Change(items, (store, array) => store.Splice(array, start, count, replacement), () =>
            items.Splice(start, count, replacement));

    public IEnumerator<string> GetEnumerator() => items.Slice(0, Count).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal sealed class MapHandle(ShellProcess process, Parameter parameter, Association entries)
    : Handle(process, parameter), IReadOnlyCollection<KeyValuePair<string, string>>
{
    public int Count => entries.Count;

    public bool TryGet(string key, out string value) => entries.TryGetValue(key, out value);

    public void Set(string key, string value) =>
        Change(entries, (store, association) => store.SetEntry(association, key, value), () => entries.Put(key, value));

    public bool Remove(string key)
    {
        bool wasThere = entries.ContainsKey(key);
        Change(entries, (store, association) => store.RemoveEntry(association, key), () => entries.Remove(key));
        return wasThere;
    }

    public void Clear() =>
        Change(
            entries,
            (store, association) => entries.Keys.ToList().ForEach(key => store.RemoveEntry(association, key)),
            entries.Clear);

    public IEnumerator<KeyValuePair<string, string>> GetEnumerator() => entries.ToList().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
