using Typeset.Core.Sessions;
using Typeset.Hosting;

namespace Typeset.Commands;

/// <summary>What every command shares: the runspace's store, and errors that do not stop the other operands.</summary>
public abstract class TypesetCmdlet : PSCmdlet
{
    private protected TypesetCmdlet()
    {
    }

    internal RunspaceStore Store => field ??= RunspaceStore.Of(SessionState);

    private protected Session Session => Store.Session;

    internal virtual void Report(ErrorRecord record) => WriteError(record);

    /// <summary>
    /// Runs an action on the store as the calling code sees it. A failure is reported and gives the default.
    /// </summary>
    private protected T? Attempt<T>(string target, Func<T> action)
    {
        try
        {
            using var view = Store.Scopes.View();
            return action();
        }
        catch (TypesetException error)
        {
            Report(ErrorRecords.From(error, target));
            return default;
        }
    }

    private protected bool Attempt(string target, Action action) => Attempt(target, () =>
    {
        action();
        return true;
    });

    /// <summary>Ends the command because its parameters make no sense together.</summary>
    private protected void Refuse(string message) =>
        ThrowTerminatingError(ErrorRecords.From(new TypesetException(ErrorKind.InvalidOption, message)));

    private protected List<Variable>? FindVariables(string name) =>
        Attempt(name, () => VariableFinder.Find(Session, name));

    private protected void WriteVariables(List<Variable>? variables)
    {
        foreach (var variable in variables ?? [])
        {
            WriteObject(new TypesetVariable(variable));
        }
    }
}
