using System.Collections;
using System.Globalization;
using Typeset.Core.Execution;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions.Editing;

namespace Typeset.Core.Sessions;

/// <summary>
/// A parameter's list or entries in the host's hands. Changes go through the store until the parameter gets a whole new
/// value.
/// </summary>
internal abstract class Handle(ShellProcess process, Parameter parameter)
{
    public Parameter Parameter => parameter;

    /// <summary>Whether the host has changed the content through this very handle.</summary>
    public bool WasUsedToChange { get; private set; }

    /// <summary>An element as the host gets it: in a list of integers, a number.</summary>
    public static object ValueIn(Parameter list, string text) =>
        !list.Has(Attributes.Arithmetic) ? text
        : text == "" ? 0L
        : long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long number) ? number
        : text;

    protected IReadOnlyList<string> ElementsFor(Operand value) =>
        new ValueEditor(process).ElementsFor(parameter, value);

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

    public void Splice(int start, int count, Operand replacement) =>
        Change(items, (store, array) => store.Splice(array, start, count, ElementsFor(replacement)), () =>
            items.Splice(start, count, ElementsFor(replacement)));

    public IEnumerator<string> GetEnumerator() => items.Slice(0, Count).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

internal sealed class MapHandle(ShellProcess process, Parameter parameter, Association entries)
    : Handle(process, parameter), IReadOnlyCollection<KeyValuePair<string, string>>
{
    public int Count => entries.Count;

    public string? First => entries.Values.FirstOrDefault();

    public bool TryGet(string key, out string value) => entries.TryGetValue(key, out value);

    public void Set(string key, Operand value) =>
        Change(entries, (store, association) => store.SetEntry(association, key, ElementsFor(value)[0]), () =>
            entries.Put(key, ElementsFor(value)[0]));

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
