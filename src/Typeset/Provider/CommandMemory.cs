namespace Typeset.Provider;

/// <summary>
/// Dynamic parameters that add no parameter, but last as long as one command. Removing half of a tie removes the other,
/// and a command that was about to visit that one has no reason to miss it.
/// </summary>
internal sealed class CommandMemory
{
    private readonly Dictionary<string, int> counts = [];

    /// <summary>The paths that were there while the command ran.</summary>
    internal HashSet<string> Seen { get; } = [];

    /// <summary>The length that an array had when the command first met it.</summary>
    internal int FirstCount(string name, int count) =>
        counts.TryGetValue(name, out var first) ? first : counts[name] = count;
}
