namespace Typeset.Core.Transfer;

internal enum ChangeKind
{
    Add,
    Change,
    Remove,

    /// <summary>The text declares it as it already is.</summary>
    Same,
}

internal sealed record ImportChange(string Name, ChangeKind Kind)
{
    /// <summary>zsh has another parameter of this name, so only scripts of the text's dialect see this one.</summary>
    public bool IsHidden { get; init; }
}
