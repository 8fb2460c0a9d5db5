using Typeset.Core.Syntax;

namespace Typeset.Core.Expansion;

internal enum GlobOutcome
{
    NoPattern,
    Missed,
    Matched,
}

/// <summary>What the expansions of one process share, whichever dialect each is in.</summary>
internal sealed class ExpansionState
{
    /// <summary>Above zero while text that came from a value is being expanded, which must not run a command.</summary>
    public int DataDepth { get; set; }

    /// <summary>How many expansions with zsh's e flag are open.</summary>
    public int ExpansionDepth { get; set; }

    /// <summary>How the patterns of the present list of words have fared, which CSH_NULL_GLOB asks.</summary>
    public GlobOutcome Globs { get; set; }

    /// <summary>The last <c>:s</c> modifier, which <c>:&amp;</c> repeats.</summary>
    public Modifier? LastSubstitution { get; set; }
}
