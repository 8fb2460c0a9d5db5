namespace Typeset;

/// <summary>A folder of the Typeset: drive.</summary>
public sealed class TypesetContainer
{
    internal TypesetContainer(string name, string? file, string? owner) => (Name, File, Owner) = (name, file, owner);

    public string Name { get; }

    /// <summary>For a folder of by-origin that stands for a file, that file's full path.</summary>
    public string? File { get; }

    /// <summary>For a folder of by-scope, the name of the function or script whose scope it is.</summary>
    public string? Owner { get; }

    public override string ToString() => Name;
}
