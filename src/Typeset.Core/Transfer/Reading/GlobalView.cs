using Typeset.Core.Parameters;

namespace Typeset.Core.Transfer.Reading;

/// <summary>While one is open, the locals are set aside and every name means the global.</summary>
internal sealed class GlobalView(ParameterStore store) : IDisposable
{
    private readonly List<Scope> locals = store.HideLocals();

    public void Dispose() => locals.ForEach(store.ResumeScope);
}
