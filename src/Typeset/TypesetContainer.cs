namespace Typeset;

/// <summary>A folder of the Typeset: drive.</summary>
public sealed class TypesetContainer
{
    internal TypesetContainer(string name, string? file) => (Name, File) = (name, file);

    public string Name { get; }

    /// <summary>For a folder of by-origin that stands for a file, that file's full path.</summary>
    public string? File { get; }

    public override string ToString() => Name;
}
