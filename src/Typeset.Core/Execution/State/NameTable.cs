using Typeset.Core.Text;

namespace Typeset.Core.Execution.State;

/// <summary>
/// A small table that never changes, so that subshells and jobs can share it. A change gives a new one.
/// </summary>
internal sealed class NameTable<T>
    where T : class
{
    private readonly Dictionary<string, T> entries;

    public NameTable() => entries = [];

    public NameTable(IEnumerable<KeyValuePair<string, T>> source) =>
        entries = source.ToDictionary(entry => entry.Key, entry => entry.Value);

    public int Count => entries.Count;

    /// <summary>In the order of their names.</summary>
    public IEnumerable<(string Name, T Value)> All =>
        entries.OrderBy(entry => entry.Key, Characters.Order).Select(entry => (entry.Key, entry.Value));

    public T? Find(string name) => entries.TryGetValue(name, out T? value) ? value : null;

    /// <param name="value">Null removes the name.</param>
    public NameTable<T> With(string name, T? value)
    {
        NameTable<T> changed = new(entries);
        if (value is null)
        {
            changed.entries.Remove(name);
        }
        else
        {
            changed.entries[name] = value;
        }

        return changed;
    }
}
