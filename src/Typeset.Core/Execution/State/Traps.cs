using Typeset.Core.Execution.Functions;
using Typeset.Core.Platform;

namespace Typeset.Core.Execution.State;

/// <summary>What a trap can be set for. Any other value is the number of a signal.</summary>
internal enum TrapEvent
{
    Exit = 0,
    Interrupt = Signals.Interrupt,
    Debug = 100,
    Error,
    Return,
}

/// <param name="Name">The event as a listing spells it.</param>
/// <param name="Code">Empty to ignore the event.</param>
internal sealed record Trap(TrapEvent Event, string Name, Dialect Dialect, string Code)
{
    /// <summary>The <c>TRAP...</c> function that stands in place of code.</summary>
    public ShellFunction? Function { get; init; }

    /// <summary>A subshell has it only to list it.</summary>
    public bool IsDormant { get; init; }
}

/// <summary>
/// A process's traps. The process has none of these until it sets one, so that other scripts only test for null.
/// </summary>
internal sealed record Traps(IReadOnlyList<Trap> All)
{
    public static readonly Traps None = new([]);

    /// <summary>The EXIT traps of functions that have ended, which have yet to run.</summary>
    public IReadOnlyList<Trap> Due { get; init; } = [];

    /// <summary>In a subshell, those of the script itself, which is what <c>$$</c> names.</summary>
    public Traps? OfScript { get; init; }

    public Trap? this[TrapEvent trapped]
    {
        get
        {
            for (int i = 0; i < All.Count; i++)
            {
                if (All[i].Event == trapped && !All[i].IsDormant)
                {
                    return All[i];
                }
            }

            return null;
        }
    }

    /// <param name="trap">Null removes it.</param>
    public Traps With(TrapEvent trapped, Trap? trap)
    {
        IEnumerable<Trap> others = All.Where(each => each.Event != trapped);
        return this with { All = trap is null ? [.. others] : [.. others, trap] };
    }
}

/// <summary>A trap whose code is running, with those that it interrupted.</summary>
/// <param name="Status">The status that it found.</param>
internal sealed record RunningTrap(TrapEvent Event, int Status, RunningTrap? Outer)
{
    public bool Includes(TrapEvent trapped) => Event == trapped || Outer?.Includes(trapped) == true;
}

/// <summary>What a function puts back when it returns, under LOCAL_TRAPS.</summary>
internal sealed record SavedTrap(TrapEvent Event, Trap? Trap, SavedTrap? Earlier);
