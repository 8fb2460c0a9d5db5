using System.Management.Automation.Runspaces;
using Typeset.Core.Execution.Jobs;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;

namespace Typeset.Hosting;

/// <summary>
/// All the state of one runspace. PowerShell keeps one ProviderInfo per runspace from import to removal,
/// which is the store's lifetime unless the runspace is reset.
/// </summary>
internal abstract class RunspaceStore : ProviderInfo
{
    /// <summary>The name of the provider and of its drive.</summary>
    public const string DriveName = "Typeset";

    private readonly SessionState state;
    private PSEventManager? events;
    private Session session;

    protected RunspaceStore(ProviderInfo provider, SessionState state)
        : base(provider)
    {
        this.state = state;
        session = NewSession();
        Scopes = new ScopeTracker(this);
    }

    internal Session Session
    {
        get
        {
            // A runspace that is reset for its next task, as by ForEach-Object -Parallel, gets a new event manager.
            if (Runspace?.Events is { } now && now != events)
            {
                (var isReset, events) = (events is not null, now);
                if (isReset)
                {
                    StartAgain();
                }

                EndWithRunspace(session.Process.RunningJobs);
            }

            return session;
        }
    }

    internal Runspace? Runspace => field ??= Runspace.DefaultRunspace;

    internal ScopeTracker Scopes { get; set; }

    /// <summary>Null until a function becomes a command.</summary>
    internal FunctionExports? Exports { get; set; }

    internal ParsedCalls Calls => field ??= new();

    /// <summary>A change that the drive has put off until the store is next used.</summary>
    internal Action? Postponed { get; set; }

    public static RunspaceStore Of(SessionState state)
    {
        var store = (RunspaceStore)state.Provider.GetOne(DriveName);
        store.Settle();
        return store;
    }

    /// <summary>For completers and methods, which PowerShell calls without any context.</summary>
    public static SessionState CurrentState() =>
        ((EngineIntrinsics)ScriptBlock.Create("$ExecutionContext").Invoke()[0].BaseObject).SessionState;

    internal void Settle()
    {
        if (Postponed is { } change)
        {
            Postponed = null;
            using var view = Scopes.View();
            change();
        }
    }

    // Nothing public tells the drive that its pipeline is stopping, but running any script block then throws.
    private Session NewSession() => new(HostPlatform.Create())
    {
        HostFolder = () => FilePaths.CurrentFolder(state),
        HostPulse = () => ScriptBlock.Create("").Invoke(),
    };

    private void StartAgain()
    {
        session.Process.RunningJobs.Abandon();
        (session, Postponed) = (NewSession(), null);
        Scopes.ForgetAll();
        Exports?.RemoveAll(state);
    }

    private void EndWithRunspace(RunningJobs jobs) => Runspace?.StateChanged += (_, change) =>
    {
        if (change.RunspaceStateInfo.State is RunspaceState.Closed or RunspaceState.Broken)
        {
            jobs.Abandon();
        }
    };
}
