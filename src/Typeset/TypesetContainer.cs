namespace Typeset;

/// <summary>A folder of the Typeset: drive.</summary>
public sealed class TypesetContainer
{
    internal TypesetContainer(string name) => Name = name;

    public string Name { get; }

    public override string ToString() => Name;
}
