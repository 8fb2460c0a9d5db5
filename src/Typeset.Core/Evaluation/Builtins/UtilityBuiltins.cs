namespace Typeset.Core.Evaluation.Builtins;

/// <summary>The builtins that print, read, test and look things up.</summary>
internal static class UtilityBuiltins
{
    public static readonly BuiltinRow[] Rows =
    [
    ];
}
