namespace Typeset.Core.Platform;

internal interface IEnvironment
{
    /// <summary>Whether names ignore case and lists are separated by semicolons.</summary>
    bool HasWindowsRules { get; }

    string? Get(string name);

    /// <summary>A null value removes the variable.</summary>
    void Set(string name, string? value);

    IEnumerable<KeyValuePair<string, string>> All();
}
