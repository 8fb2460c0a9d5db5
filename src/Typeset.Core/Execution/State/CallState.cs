using Typeset.Core.Parameters;

namespace Typeset.Core.Execution.State;

/// <summary>
/// What lasts as long as one call of a function or a sourced file. Its return puts the caller's value back.
/// </summary>
internal struct CallState
{
    public Frame Frame;

    public IndexedArray Positional;

    /// <summary>Null for the name of the shell itself.</summary>
    public string? ArgumentZero;

    /// <summary>Where the code comes from, for the origins of what it sets.</summary>
    public Origin Site;

    public int Line;

    public int LoopDepth;

    /// <summary>Above zero while a failure is being tested, and so does not end the script.</summary>
    public int ConditionDepth;

    /// <summary>
    /// How much of that depth is the callers', whose tests do not keep ERR_RETURN from acting in this call.
    /// </summary>
    public int InheritedConditions;

    public RunningTrap? Trap;

    public SavedTrap? SavedTraps;
}
