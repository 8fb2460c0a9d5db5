using System.Collections;
using System.Diagnostics.CodeAnalysis;
using Typeset.Hosting;
using Typeset.ShellCommands;

namespace Typeset.Provider;

/// <summary>
/// The store, as the module's script meets it. Reaching it through the provider spares the module a public entry point.
/// </summary>
internal sealed class DriveProviderInfo(ProviderInfo provider, SessionState state) : RunspaceStore(provider, state)
{
    internal ClearBeforeWrite Clearing { get; } = new();

    /// <returns>The parameters of each call of Register-ArgumentCompleter.</returns>
    [SuppressMessage("Performance", "CA1822", Justification = "The script calls it on the instance.")]
    public Hashtable[] DefineShellCommands(SessionState module) =>
    [
        ShellFunctions.Define(module),
        .. ItemCompleter.Registrations(ShellFunctions.Calling("completion", typeof(ItemCompleter))),
    ];
}
