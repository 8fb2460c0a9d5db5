using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.State;
using Typeset.Core.Options;
using Typeset.Core.Platform;

namespace Typeset.Core.Execution.Trapping;

/// <summary>Sets traps, and decides which of them a function or a subshell has and leaves behind.</summary>
internal static class TrapScopes
{
    private const string FunctionPrefix = "TRAP";

    private static readonly TrapEvent[] Scoped = [TrapEvent.Exit, TrapEvent.Debug, TrapEvent.Error, TrapEvent.Return];

    /// <summary>The event that a name stands for, as written in capitals and without "SIG".</summary>
    public static TrapEvent? EventNamed(Shell shell, string name) => Signals.NumberOf(name) is >= 0 and int signal
        ? (TrapEvent)signal
        : shell.Rules.Traps.Events.Where(each => each.Name == name)
            .Select(each => (TrapEvent?)each.Event)
            .FirstOrDefault();

    /// <param name="trap">Null removes it.</param>
    public static void Set(Shell shell, TrapEvent trapped, Trap? trap)
    {
        ShellProcess process = shell.Process;
        Traps traps = process.State.Traps ?? Traps.None;
        if (shell.Options[Option.LocalTraps] && !OwnsExit(shell, trapped) && !IsSaved(process.Call.SavedTraps, trapped))
        {
            process.Call.SavedTraps = new(trapped, traps[trapped], process.Call.SavedTraps);
        }

        process.State.Traps = traps with { All = [.. traps.All.Where(each => !each.IsDormant)] };
        Replace(process, trapped, trap);
    }

    /// <summary>Called when a function has been defined or removed, since it may be a trap.</summary>
    public static void FollowFunction(Shell shell, string name)
    {
        if (shell.Rules.Traps.HasFunctions && name.StartsWith(FunctionPrefix, StringComparison.Ordinal)
            && name.Substring(FunctionPrefix.Length) is var eventName && EventNamed(shell, eventName) is { } trapped)
        {
            ShellFunction? function = shell.Process.Functions.Find(name);
            Set(
                shell,
                trapped,
                function is null ? null : new(trapped, eventName, shell.Dialect, Code: "") { Function = function });
        }
    }

    public static void EnterFunction(Shell shell, ShellFunction function)
    {
        ShellProcess process = shell.Process;
        process.Call.Line = function.Body!.Syntax.Line;
        foreach (TrapEvent trapped in Scoped)
        {
            if (process.State.Traps![trapped] is not null && IsHiddenFrom(shell, function, trapped))
            {
                process.State.Traps = process.State.Traps.With(trapped, null);
            }
        }
    }

    /// <param name="outer">The traps as the call found them.</param>
    public static void LeaveFunction(Shell shell, ShellFunction function, Traps? outer)
    {
        ShellProcess process = shell.Process;
        for (SavedTrap? saved = process.Call.SavedTraps; saved is not null; saved = saved.Earlier)
        {
            Replace(process, saved.Event, saved.Trap);
        }

        foreach (TrapEvent trapped in Scoped)
        {
            Trap? own = process.State.Traps![trapped];
            if (own is not null && own != outer?[trapped] && OwnsExit(shell, trapped))
            {
                process.State.Traps = process.State.Traps with { Due = [.. process.State.Traps.Due, own] };
                Replace(process, trapped, outer?[trapped]);
            }
            else if (own is null && outer?[trapped] is { } hidden && IsHiddenFrom(shell, function, trapped))
            {
                Replace(process, trapped, hidden);
            }
        }

        // The failure of a call is not for a trap that was set only during it.
        process.Command.HasTrappedFailure |= shell.Rules.Traps.InheritsOnRequest && outer?[TrapEvent.Error] is null;
    }

    /// <summary>
    /// Takes away the DEBUG trap if a sourced file does not inherit it, for <see cref="LeaveFile"/> to put back.
    /// </summary>
    public static Trap? EnterFile(Shell shell)
    {
        if (shell.Process.State.Traps?[TrapEvent.Debug] is not { } trap || IsInherited(shell, TrapEvent.Debug))
        {
            return null;
        }

        Replace(shell.Process, TrapEvent.Debug, null);
        return trap;
    }

    public static void LeaveFile(ShellProcess process, Trap? hidden)
    {
        if (hidden is not null && process.State.Traps![hidden.Event] is null)
        {
            Replace(process, hidden.Event, hidden);
        }
    }

    public static void EnterSubshell(Shell shell)
    {
        Traps parent = shell.Process.State.Traps!;
        IEnumerable<Trap> kept = parent.All
            .Select(trap => trap with { IsDormant = trap.IsDormant || !ReachesSubshell(shell, trap) })
            .Where(trap => !trap.IsDormant || shell.Rules.Traps.SubshellListsParent);
        shell.Process.State.Traps =
            new([.. kept]) { OfScript = shell.Process.SubshellDepth == 1 ? parent : parent.OfScript };
    }

    /// <summary>For an end at which the shell would run no EXIT trap.</summary>
    public static void ForgetExit(ShellProcess process)
    {
        process.State.Traps = process.State.Traps is { } traps
            ? traps.With(TrapEvent.Exit, null) with { Due = [] }
            : null;
    }

    private static bool IsSaved(SavedTrap? saved, TrapEvent trapped) =>
        saved is not null && (saved.Event == trapped || IsSaved(saved.Earlier, trapped));

    private static bool OwnsExit(Shell shell, TrapEvent trapped) =>
        trapped == TrapEvent.Exit && shell.Rules.Traps.FunctionsOwnExit && !shell.Options[Option.PosixTraps];

    private static bool IsHiddenFrom(Shell shell, ShellFunction function, TrapEvent trapped) =>
        trapped == TrapEvent.Exit
            ? OwnsExit(shell, trapped)
            : !IsInherited(shell, trapped) && !(function.IsTraced && trapped != TrapEvent.Error);

    private static bool IsInherited(Shell shell, TrapEvent trapped) =>
        !shell.Rules.Traps.InheritsOnRequest
        || (trapped == TrapEvent.Error ? shell.Options[Option.ErrTrace] : shell.Options[Option.FuncTrace])
        || shell.Options[Option.ExtDebug];

    private static bool ReachesSubshell(Shell shell, Trap trap) => trap.Event switch
    {
        TrapEvent.Exit => false,
        >= TrapEvent.Debug => IsInherited(shell, trap.Event),
        _ => trap.Function is not null || (trap.Code == "" && shell.Rules.Traps.SubshellListsParent),
    };

    // A trap that is a function comes and goes with that function.
    private static void Replace(ShellProcess process, TrapEvent trapped, Trap? trap)
    {
        if (process.State.Traps![trapped]?.Function is { } old)
        {
            process.Functions.Remove(old.Name);
        }

        if (trap?.Function is { } function)
        {
            process.Functions.Define(function);
        }

        process.State.Traps = process.State.Traps.With(trapped, trap);
    }
}
