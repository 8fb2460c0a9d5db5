namespace Typeset.Hosting;

/// <summary>While it lives, the store shows only the scopes of the code that is running.</summary>
internal readonly struct ScopeView(ScopeTracker tracker) : IDisposable
{
    public void Dispose() => tracker.ShowPaused();
}
