namespace Typeset.Provider;

/// <summary>
/// The engine clears an item before it writes to it, in the same way as when asked only to clear. A write replaces the
/// value anyway, and one that fails must leave it. This remembers a clearing that may turn out to be either.
/// </summary>
internal sealed class ClearBeforeWrite
{
    /// <summary>What the engine last read. It reads before it clears for <c>$Typeset:x = v</c>.</summary>
    public string? LastRead { get; set; }

    /// <summary>Puts back what a cmdlet has cleared at that path, in case it goes on to write there.</summary>
    public Dictionary<string, Action> Undo { get; } = [];
}
