using Typeset.Hosting;

namespace Typeset.Provider;

/// <summary>The store, with what the drive remembers between its calls.</summary>
internal sealed class DriveProviderInfo(ProviderInfo provider, SessionState state) : RunspaceStore(provider, state)
{
    internal ClearBeforeWrite Clearing { get; } = new();

    internal ElementNames Elements => field ??= new();
}
