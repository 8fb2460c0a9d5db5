using Typeset.Core.Dialects;
using Typeset.Core.Dialects.Zsh;
using Typeset.Core.Execution;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Sessions.Places;

namespace Typeset.Core.Sessions;

/// <summary>
/// All that a host calls: one store with its shells. Every call first sees what has changed in the environment,
/// and leaves the environment up to date. This part has the places, the scopes and the options.
/// </summary>
internal sealed partial class Session(IPlatform platform)
{
    // A job's copy takes its place while the host runs a command for that job.
    private ShellProcess process = new(platform, ZshDialect.Instance);

    /// <summary>The dialect of the declaration commands, and of scripts that name none.</summary>
    public DialectName Dialect { get; set; }

    public Scope Global => Store.Global;

    /// <summary>The scopes in sight, outermost first.</summary>
    public IReadOnlyList<Scope> Scopes => Store.Scopes;

    /// <summary>Tells the working folder to calls that have no <see cref="IScriptHost"/>, for <c>PWD</c>.</summary>
    public Func<string>? HostFolder { get => process.HostFolder; set => process.HostFolder = value; }

    /// <summary>
    /// Lets those calls be stopped: it is called now and then in long work, and throws if the host is stopping.
    /// </summary>
    public Action? HostPulse { get => process.Thread.Pulse; init => process.Thread.Pulse = value; }

    /// <summary>The innermost parameter of each name.</summary>
    public VisiblePlace Visible => field ??= new(this);

    public ShellProcess Process => process;

    private ParameterStore Store => process.Store;

    private Shell Zsh => process.ShellOf(ZshDialect.Instance);

    private ShellOptions Options => process.ShellOf(Dialect).Options;

    private IEnumerable<OptionTable> OptionTables => OptionTable.AllOf(Dialect);

    /// <summary>A scope's own parameters, hidden or not.</summary>
    public ScopePlace PlaceOf(Scope scope) => new(this, scope);

    public Scope OpenScope() => Store.OpenScope();

    public void CloseScope(Scope scope)
    {
        // The end of a load's locals can change outer parameters, and is then part of the load.
        using (scope.HasLoads ? BeginLoad(scope) : null)
        using (Leave(scope))
        {
            Store.CloseScope(scope);
        }

        EndLoads(scope);
    }

    public void SuspendScope(Scope scope)
    {
        using Visit visit = Leave(scope);
        Store.SuspendScope(scope);
    }

    public void ResumeScope(Scope scope)
    {
        using Visit visit = Leave(scope);
        Store.ResumeScope(scope);
    }

    public IReadOnlyList<KeyValuePair<string, bool>> ListOptions() =>
    [
        .. OptionTables.SelectMany(table => table.Entries)
            .Select(entry => new KeyValuePair<string, bool>(entry.Key, Options[entry.Value])),
    ];

    /// <summary>The option's own name, and its state under that name.</summary>
    public KeyValuePair<string, bool> GetOption(string spelling)
    {
        string name = FindOption(spelling).Name;
        return new(name, Options[FindOption(name)]);
    }

    public void SetOption(string spelling, bool on) => Options[FindOption(spelling)] = on;

    private NamedOption FindOption(string spelling) =>
        OptionTables.Select(table => table.Find(spelling)).FirstOrDefault(option => option is not null)
        ?? throw new TypesetException(ErrorKind.InvalidOption, $"no such option: {spelling}") { Target = spelling };

    // What the host wrote to the environment while a local was in sight belongs to that local, and ends with it.
    private Visit Leave(Scope scope)
    {
        Visit visit = new(process);
        for (Parameter? local = scope.Order > 0 ? scope.LastLocal : null; local is not null; local = local.NextLocal)
        {
            // Looking a name up is what reads it from the environment.
            Store.SlotOf(local.Name);
        }

        return visit;
    }
}
