namespace Typeset.Provider;

/// <summary>
/// Dynamic parameters that add no parameter, but last as long as one command. Removing half of a tie removes the other,
/// and a command that was about to visit that one has no reason to miss it.
/// </summary>
internal sealed class CommandMemory
{
    /// <summary>The paths that were there while the command ran.</summary>
    internal HashSet<string> Seen { get; } = [];
}
