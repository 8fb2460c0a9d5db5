using Typeset.Core.Execution.State;

namespace Typeset.Core.Execution.Trapping;

/// <summary>Where the shells' traps differ. Each dialect sets these in its own file.</summary>
internal sealed record TrapRules
{
    /// <summary>The names of the events that are neither signals nor EXIT.</summary>
    public (string Name, TrapEvent Event)[] Events { get; init; } = [];

    /// <summary>
    /// A function such as <c>TRAPINT</c> is the trap for its event, and <c>zshexit</c> runs at the end.
    /// </summary>
    public bool HasFunctions { get; init; }

    /// <summary>An EXIT trap that a function sets runs when that function ends.</summary>
    public bool FunctionsOwnExit { get; init; }

    /// <summary>Functions and subshells have the DEBUG, RETURN and ERR traps only under the options for that.</summary>
    public bool InheritsOnRequest { get; init; }

    /// <summary>A subshell lists its parent's traps until it sets one.</summary>
    public bool SubshellListsParent { get; init; }

    /// <summary>DEBUG is for each statement of a list, and not for each simple command.</summary>
    public bool DebugsStatements { get; init; }

    /// <summary>A failure is trapped where it arises, a <c>return</c> too, and not again in each caller.</summary>
    public bool TrapsFailureOnce { get; init; }

    /// <summary>DEBUG and ERR are raised by the code of other traps too.</summary>
    public bool WatchesOtherTraps { get; init; }

    public bool RunsExitWhenKilled { get; init; }

    /// <summary>A bare <c>exit</c> in a trap gives the status from before the trap.</summary>
    public bool ExitKeepsStatus { get; init; }
}
