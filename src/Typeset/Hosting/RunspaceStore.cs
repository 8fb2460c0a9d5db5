using Typeset.Core.Platform;
using Typeset.Core.Sessions;

namespace Typeset.Hosting;

/// <summary>
/// All the state of one runspace. PowerShell keeps one ProviderInfo per runspace from import to removal,
/// which is exactly the store's lifetime.
/// </summary>
internal abstract class RunspaceStore : ProviderInfo
{
    /// <summary>The name of the provider and of its drive.</summary>
    public const string DriveName = "Typeset";

    protected RunspaceStore(ProviderInfo provider, SessionState state)
        : base(provider)
    {
        Session = new Session(HostPlatform.Create()) { HostFolder = () => FilePaths.CurrentFolder(state) };
        Scopes = new ScopeTracker(this);
    }

    internal Session Session { get; }

    internal ScopeTracker Scopes { get; }

    public static RunspaceStore Of(SessionState state) => (RunspaceStore)state.Provider.GetOne(DriveName);

    /// <summary>For completers, which PowerShell calls without any context.</summary>
    public static RunspaceStore OfCurrentRunspace() =>
        Of(((EngineIntrinsics)ScriptBlock.Create("$ExecutionContext").Invoke()[0].BaseObject).SessionState);
}
