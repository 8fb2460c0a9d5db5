using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;

namespace Typeset.Hosting;

/// <summary>
/// The scope that a command declares in. One that is new comes with the PowerShell scope to bind it to.
/// </summary>
internal readonly struct CallerScope(ScopeTracker tracker, Scope scope, SessionState? state = null, string id = "")
    : IDisposable
{
    public Scope Scope { get; } = scope;

    /// <summary>The caller, whose line is the origin of what it sets if it stands in a script file.</summary>
    public Caller At(InvocationInfo call) => string.IsNullOrEmpty(call.ScriptName)
        ? Scope
        : new Caller(Scope, new Origin(Paths.ForShell(call.ScriptName), call.ScriptLineNumber));

    public void Dispose()
    {
        if (state is not null)
        {
            tracker.Keep(Scope, state, id);
        }

        tracker.ShowPaused();
    }
}
