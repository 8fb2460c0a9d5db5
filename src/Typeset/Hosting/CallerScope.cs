using Typeset.Core.Parameters;

namespace Typeset.Hosting;

/// <summary>
/// The scope that a command declares in. One that is new comes with the PowerShell scope to bind it to.
/// </summary>
internal readonly struct CallerScope(ScopeTracker tracker, Scope scope, SessionState? state = null, string id = "")
    : IDisposable
{
    public Scope Scope { get; } = scope;

    public void Dispose()
    {
        if (state is not null)
        {
            tracker.Keep(Scope, state, id);
        }

        tracker.ShowPaused();
    }
}
