namespace Typeset;

/// <summary>A shell option and whether it is on.</summary>
public sealed class TypesetOption
{
    internal TypesetOption(KeyValuePair<string, bool> option)
    {
        Name = option.Key;
        Value = option.Value;
    }

    public string Name { get; }

    public bool Value { get; }

    public override string ToString() => Name;
}
