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
    /// <summary>zsh has no parameter for it, so only programs and scripts of the text's dialect see it.</summary>
    public bool IsHidden { get; init; }
}
