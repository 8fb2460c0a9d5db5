using System.Management.Automation.Runspaces;
using Typeset.Core.Parameters;

namespace Typeset.Hosting;

// Scopes whose end PowerShell never reports: that of a dynamicparam block during completion, of a steppable pipeline
// that nobody finishes, and of a parallel block, which runs as its runspace's global scope.
internal sealed partial class ScopeTracker
{
    // Out of sight until they are seen running, since a steppable pipeline may go on. The others go with the garbage.
    private readonly List<WeakReference<ScopeAnchor>> dormant = [];
    private Runspace? watched;
    private Scope? parallelBlock;

    private bool IsInParallelBlock => store.Runspace?.Name.StartsWith("PSTask", StringComparison.Ordinal) == true;

    /// <summary>Stops watching the runspace, which outlives the module.</summary>
    public void Release()
    {
        EndParallelBlock();
        watched?.AvailabilityChanged -= OnAvailabilityChanged;
        watched = null;
    }

    /// <summary>For when the store has been replaced.</summary>
    public void ForgetAll()
    {
        anchors.Clear();
        dormant.Clear();
        (parallelBlock, anyPaused, anyHidden) = (null, false, false);
    }

    // A parallel block has a scope of its own once it asks for a local.
    private Scope TopLevel(bool asksForLocal)
    {
        if (parallelBlock is null && asksForLocal && IsInParallelBlock)
        {
            parallelBlock = store.Session.OpenScope();
            parallelBlock.IsScriptFile = () => true;
            WatchRunspace();
        }

        return parallelBlock ?? store.Session.Global;
    }

    private void WatchRunspace()
    {
        if (watched is null)
        {
            watched = store.Runspace;
            watched?.AvailabilityChanged += OnAvailabilityChanged;
        }
    }

    private void OnAvailabilityChanged(object sender, RunspaceAvailabilityEventArgs change)
    {
        if (change.RunspaceAvailability == RunspaceAvailability.Available)
        {
            anchors.FindAll(anchor => !anchor.IsRunning).ForEach(PutToSleep);
            EndParallelBlock();
        }
    }

    private void EndParallelBlock()
    {
        if (parallelBlock is { } block)
        {
            parallelBlock = null;
            store.Session.CloseScope(block);
        }
    }

    private void PutToSleep(ScopeAnchor anchor)
    {
        Forget(anchor);
        dormant.Add(new(anchor));
        store.Session.SuspendScope(anchor.Scope);
        store.Session.EndLoads(anchor.Scope);
    }

    private bool ForgetDormant(ScopeAnchor anchor) =>
        dormant.RemoveAll(other => other.TryGetTarget(out var target) && ReferenceEquals(target, anchor)) > 0;

    // It joins as a paused scope, which the next look at the scopes finds running.
    private void WakeRunning()
    {
        dormant.RemoveAll(reference => !reference.TryGetTarget(out _));
        foreach (var reference in dormant.ToArray())
        {
            if (reference.TryGetTarget(out var anchor) && anchor.IsRunning)
            {
                dormant.Remove(reference);
                anchors.Add(anchor);
                anchor.IsPaused = anyPaused = true;
            }
        }
    }
}
