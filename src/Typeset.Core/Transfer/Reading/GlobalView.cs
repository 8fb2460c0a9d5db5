using Typeset.Core.Parameters;

namespace Typeset.Core.Transfer.Reading;

/// <summary>While one is open, the locals are set aside and every name means the global.</summary>
internal sealed class GlobalView : IDisposable
{
    private readonly ParameterStore store;
    private readonly List<Scope> locals;

    public GlobalView(ParameterStore store)
    {
        (this.store, locals) = (store, [.. store.Scopes.Skip(1)]);

        // Listing the store first gives the locals what the host has written to the environment in their sight.
        if (locals.Count > 0)
        {
            store.All();
        }

        Enumerable.Reverse(locals).ToList().ForEach(store.SuspendScope);
    }

    public void Dispose() => locals.ForEach(store.ResumeScope);
}
