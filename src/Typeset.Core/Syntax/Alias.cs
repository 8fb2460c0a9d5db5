namespace Typeset.Core.Syntax;

internal enum AliasKind
{
    Regular,

    /// <summary>It is expanded in any word of a command, not only the first.</summary>
    Global,

    /// <summary>It names the command for files with one extension. These have names of their own.</summary>
    Suffix,
}

internal sealed record Alias(string Name, string Text, AliasKind Kind = AliasKind.Regular)
{
    public bool IsDisabled { get; init; }

    public bool IsSuffix => Kind == AliasKind.Suffix;
}
