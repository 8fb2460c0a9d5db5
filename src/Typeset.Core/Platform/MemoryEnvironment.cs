namespace Typeset.Core.Platform;

/// <summary>An environment that no other code in the process sees.</summary>
internal sealed class MemoryEnvironment(bool hasWindowsRules = false) : IEnvironment
{
    private readonly Dictionary<string, string> variables =
        new(hasWindowsRules ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);

    public bool HasWindowsRules => hasWindowsRules;

    public static MemoryEnvironment CopyOf(IEnvironment source)
    {
        var copy = new MemoryEnvironment(source.HasWindowsRules);
        foreach (var variable in source.All())
        {
            copy.Set(variable.Key, variable.Value);
        }

        return copy;
    }

    public string? Get(string name) => variables.TryGetValue(name, out var value) ? value : null;

    public void Set(string name, string? value)
    {
        if (value is null)
        {
            variables.Remove(name);
        }
        else
        {
            variables[name] = value;
        }
    }

    public IEnumerable<KeyValuePair<string, string>> All() => variables.ToArray();
}
