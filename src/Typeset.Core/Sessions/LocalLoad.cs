using Typeset.Core.Dialects;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.State;
using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Sessions;

/// <summary>A script or an import whose changes end with a scope. It records them until it is disposed.</summary>
internal sealed class LocalLoad : IDisposable
{
    private readonly ShellProcess process;
    private readonly Recording recording;
    private readonly Func<bool>? wasScriptFile;
    private InheritanceChange change;
    private (int Before, int After)? umask;

    public LocalLoad(ShellProcess process, Scope scope)
    {
        (this.process, Scope) = (process, scope);
        scope.HasLoads = true;

        // It is written for the top level, where `typeset -U path` does not start from nothing.
        (wasScriptFile, scope.IsScriptFile) = (scope.IsScriptFile, () => true);
        Array.ForEach((DialectName[])Enum.GetValues(typeof(DialectName)), dialect => process.ShellOf(dialect));
        change = new(Present(), Present());
        recording = process.Store.StartRecording(willBeUndone: true);
    }

    /// <summary>Tells the host which functions have gone or come back.</summary>
    public event Action<IReadOnlyList<string>>? Ended;

    public Scope Scope { get; }

    public bool Defined(ShellFunction function) =>
        change.After.State.Functions.Find(function.Name) is { } own
        && (own.Body ?? function.Body) == function.Body
        && change.Before.State.Functions.Find(function.Name) != own;

    public void NoteUmask(int before, int after) => umask = (before, after);

    public void Dispose()
    {
        process.Store.StopRecording(recording);
        change = change with { After = Present() };
        Scope.IsScriptFile = wasScriptFile;
    }

    /// <param name="later">The loads that began after it and go on.</param>
    /// <returns>What the host must do afterwards.</returns>
    public Action Undo(List<LocalLoad> later)
    {
        later = later.FindAll(other => other.process == process);
        process.Store.Undo(recording, later.ConvertAll(other => other.recording));
        FunctionTable functions = process.Functions;
        process.Inheritance = change.TakenFrom(process.Inheritance);
        later.ForEach(other =>
            other.change = new(change.TakenFrom(other.change.Before), change.TakenFrom(other.change.After)));
        if (umask is var (before, after))
        {
            process.Platform.Machine.Umask = Reversal.OfValue(before, after, process.Platform.Machine.Umask);
        }

        List<string> names =
            [.. functions.DefinedSince(process.Functions), .. process.Functions.DefinedSince(functions)];
        return () => Ended?.Invoke(names);
    }

    private Inheritance Present() =>
        process.Inheritance with { State = process.State with { Functions = process.Functions.Snapshot() } };
}
