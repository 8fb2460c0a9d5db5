using System.Globalization;
using Typeset.Core.Parameters;

namespace Typeset.Hosting;

/// <summary>Keeps the store's scopes in step with PowerShell's.</summary>
internal sealed partial class ScopeTracker(RunspaceStore store)
{
    private readonly List<ScopeAnchor> anchors = [];
    private int serial;
    private bool anyPaused;
    private bool anyHidden;

    /// <summary>
    /// Counts the changes to the order of scopes, so that a script can tell whether its output caused one.
    /// </summary>
    private int version;

    /// <summary>Shows the running code its own scopes until the result is disposed.</summary>
    public ScopeView View()
    {
        HidePaused();
        return new ScopeView(this);
    }

    /// <summary>
    /// As <see cref="View"/>, with the scope for declarations made <paramref name="depth"/> PowerShell scopes up.
    /// </summary>
    public CallerScope EnterCaller(SessionState state, int depth, bool asksForLocal = false)
    {
        HidePaused();
        var id = ScopeId(depth);
        var known = IsGlobal(state, id)
            ? TopLevel(asksForLocal)
            : ScopeAt(state, id) ?? (IsModuleLevel(state, depth) ? store.Session.Global : null);
        return known is null ? new(this, Open(state, id, CallFrames.Owner(depth)), state, id) : new(this, known);
    }

    /// <summary>The same for a function further up, whose scope may be outside others that have locals.</summary>
    public CallerScope EnterOuter(SessionState state, int depth, string? owner)
    {
        HidePaused();
        var id = ScopeId(depth);
        if ((IsGlobal(state, id) ? store.Session.Global : AnchorAt(state, depth)?.Scope) is { } known)
        {
            return new(this, known);
        }

        var next = Enumerable.Range(0, depth).Select(each => AnchorAt(state, each))
            .OfType<ScopeAnchor>().LastOrDefault();
        var inside = store.Session.Scopes.SkipWhile(scope => scope != next?.Scope).ToList();
        var opened = Open(state, id, owner);
        inside.ForEach(store.Session.ResumeScope);
        return new(this, opened, state, id);
    }

    /// <summary>The running code's own scope, if it has one yet.</summary>
    public Scope? Own(SessionState state) =>
        IsGlobal(state, 0) ? TopLevel(asksForLocal: false) : ScopeAt(state, ScopeId(0));

    /// <summary>
    /// Lets a running script write to the pipeline, where downstream commands declare and read as well.
    /// </summary>
    public void Yield<T>(Action<T> write, T item)
    {
        var before = version;
        ShowPaused();
        try
        {
            write(item);
        }
        finally
        {
            HidePaused();
            if (version != before)
            {
                RaiseUnanchored();
            }
        }
    }

    /// <summary>Keeps a new scope until PowerShell's ends. A function without locals pays for no drive.</summary>
    public void Keep(Scope scope, SessionState state, string id)
    {
        if (scope.IsEmpty && AnchorOf(scope) is null)
        {
            store.Session.CloseScope(scope);
        }
        else
        {
            Anchor(scope, state, id);
        }
    }

    public void End(ScopeAnchor anchor)
    {
        store.Settle();
        if (Forget(anchor) || ForgetDormant(anchor))
        {
            store.Session.CloseScope(anchor.Scope);
        }
    }

    /// <summary>
    /// A paused function may start a program as soon as it goes on, so its exports must be back by then.
    /// </summary>
    public void ShowPaused()
    {
        if (!anyHidden)
        {
            return;
        }

        anyHidden = false;
        version++;
        foreach (var anchor in anchors.SkipWhile(anchor => !anchor.IsPaused))
        {
            store.Session.ResumeScope(anchor.Scope);
        }
    }

    public static bool IsGlobal(SessionState state, int depth) => IsGlobal(state, ScopeId(depth));

    private static string ScopeId(int depth) => depth.ToString(CultureInfo.InvariantCulture);

    private static bool IsGlobal(SessionState state, string id) =>
        state.Drive.GetAtScope(RunspaceStore.DriveName, id) is not null;

    // A module's own scope never ends, so its top level declares globals, as a sourced file does.
    private static bool IsModuleLevel(SessionState state, int depth) =>
        state.Module is not null && IsGlobal(state, depth + 1);

    // Only a drive can tell whether two names for a scope mean the same one.
    private Scope Open(SessionState state, string id, string? owner)
    {
        var scope = store.Session.OpenScope();
        scope.Owner = owner;
        scope.IsScriptFile = () => state.Drive.GetAtScope(Anchor(scope, state, id).Name, "script") is not null;
        return scope;
    }

    private ScopeAnchor? AnchorOf(Scope scope) => anchors.FindLast(anchor => anchor.Scope == scope);

    private ScopeAnchor? AnchorAt(SessionState state, int depth) =>
        anchors.FindLast(anchor => state.Drive.GetAtScope(anchor.Name, ScopeId(depth)) is not null);

    private ScopeAnchor Anchor(Scope scope, SessionState state, string id)
    {
        if (AnchorOf(scope) is { } known)
        {
            return known;
        }

        serial = anchors.Count + dormant.Count == 0 ? 1 : serial + 1;
        var name = "TypesetLocals" + serial.ToString(CultureInfo.InvariantCulture);
        var anchor = new ScopeAnchor(name, store, state, scope);
        var inner = anchors.FindIndex(other => other.Scope.Order > scope.Order);
        anchors.Insert(inner < 0 ? anchors.Count : inner, anchor);
        version++;
        state.Drive.New(anchor, id);
        WatchRunspace();
        return anchor;
    }

    private Scope? ScopeAt(SessionState state, string id)
    {
        // The other anchors that run in this module belong to callers.
        var innermost = anchors.FindLast(anchor => !anchor.IsPaused && anchor.Module == state.Module);
        return innermost is not null && state.Drive.GetAtScope(innermost.Name, id) is not null ? innermost.Scope : null;
    }

    // By reference, because drives are equal when their names are.
    private bool Forget(ScopeAnchor anchor)
    {
        var index = anchors.FindLastIndex(other => ReferenceEquals(other, anchor));
        if (index >= 0)
        {
            anchors.RemoveAt(index);
        }

        return index >= 0;
    }

    private void HidePaused()
    {
        if (dormant.Count > 0)
        {
            WakeRunning();
        }

        if (anchors.Count > 0 && (anyPaused || !anchors[anchors.Count - 1].IsRunning))
        {
            Rearrange();
        }
    }

    // In `a | b` the two functions take turns: the one that waits is hidden, and one that goes on is innermost again.
    private void Rearrange()
    {
        anyPaused = false;
        version++;
        foreach (var anchor in anchors.ToArray())
        {
            var isRunning = anchor.IsRunning;
            if (!isRunning && anchor.IsOutsidePipeline)
            {
                PutToSleep(anchor);
            }
            else if (!isRunning)
            {
                anchor.IsPaused = anyPaused = anyHidden = true;
                store.Session.SuspendScope(anchor.Scope);
            }
            else if (anchor.IsPaused)
            {
                anchor.IsPaused = false;
                Forget(anchor);
                anchors.Add(anchor);
                store.Session.ResumeScope(anchor.Scope);
            }
        }
    }

    private void RaiseUnanchored()
    {
        var locals = store.Session.Scopes.Skip(1).Where(scope => scope != parallelBlock);
        foreach (var scope in locals.Except(anchors.Select(anchor => anchor.Scope)).ToArray())
        {
            store.Session.ResumeScope(scope);
        }
    }
}
