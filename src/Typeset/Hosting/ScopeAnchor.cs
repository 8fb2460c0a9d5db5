using System.Management.Automation.Language;
using Typeset.Core.Parameters;
using Typeset.Taking;

namespace Typeset.Hosting;

/// <summary>
/// Binds a scope of the store to a scope of PowerShell. PowerShell has no scope-exit event, but it tells a
/// provider about each drive of a scope that ends, so a drive in that scope is an exact callback.
/// </summary>
internal sealed class ScopeAnchor(string name, RunspaceStore store, SessionState state, Scope scope)
    : PSDriveInfo(name, store, ResolvableRoot, "Ends the locals of the function that is running", null)
{
    // The engine resolves a new drive's root, and one that it cannot resolve costs it an exception.
    private const string ResolvableRoot = RunspaceStore.DriveName + "::";

    // Until the clean block came, in 7.3, PowerShell kept the scope of a begin or process block whose pipeline failed.
    private static readonly bool KeepsFailedScopes = typeof(ScriptBlockAst).GetProperty("CleanBlock") is null;

    private readonly IScriptExtent? pipeline = KeepsFailedScopes ? CallFrames.PipelineWithTurns() : null;

    private readonly bool isForDynamicParameters =
        Values.Unwrap(state.PSVariable.GetValue("PSCmdlet")) is PSCmdlet { MyInvocation.PipelinePosition: 0 };

    internal Scope Scope { get; } = scope;

    internal PSModuleInfo? Module => state.Module;

    /// <summary>Whether it was last seen waiting for another command of its pipeline.</summary>
    internal bool IsPaused { get; set; }

    /// <summary>Whether its function has no turn to wait for.</summary>
    internal bool IsOutsidePipeline => isForDynamicParameters || (pipeline is not null && !CallFrames.IsAt(pipeline));

    /// <summary>Each module has its own chain of scopes; a scope runs while it is on the chain of its module.</summary>
    internal bool IsRunning => state.Drive.GetAtScope(Name, null) is not null;

    internal void End() => store.Scopes.End(this);
}
