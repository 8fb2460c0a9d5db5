using Typeset.Core.Syntax;

namespace Typeset.Core.Expansion;

/// <summary>What the expansions of one process share, whichever dialect each is in.</summary>
internal sealed class ExpansionState
{
    /// <summary>Above zero while text that came from a value is being expanded, which must not run a command.</summary>
    public int DataDepth { get; set; }

    /// <summary>How many expansions with zsh's e flag are open.</summary>
    public int ExpansionDepth { get; set; }

    /// <summary>The last <c>:s</c> modifier, which <c>:&amp;</c> repeats.</summary>
    public Modifier? LastSubstitution { get; set; }
}
