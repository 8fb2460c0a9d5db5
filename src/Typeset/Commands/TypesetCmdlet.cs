using Typeset.Core.Sessions;
using Typeset.Core.Sessions.Places;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.Commands;

/// <summary>What every command shares: the runspace's store, and errors that do not stop the other operands.</summary>
public abstract class TypesetCmdlet : PSCmdlet
{
    private protected TypesetCmdlet()
    {
    }

    internal RunspaceStore Store => field ??= RunspaceStore.Of(SessionState);

    private protected Session Session => Store.Session;

    private protected Intake Intake => field ??= new(SessionState, WriteWarning);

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

    /// <summary>Ends the command if more than one of these parameters is given.</summary>
    private protected void RefuseSeveral(params (string Name, bool IsGiven)[] parameters)
    {
        if (Array.FindAll(parameters, parameter => parameter.IsGiven) is [var first, var second, ..])
        {
            Refuse($"-{first.Name} and -{second.Name} cannot be used together");
        }
    }

    private protected void WarnOfScopeZero(string? scope)
    {
        if (scope == "0")
        {
            WriteWarning(
                "-Scope 0 is Global here, though to PowerShell it is the current scope; write Global or Local");
        }
    }

    /// <summary>What a <c>-Scope</c> names, or without one the visible parameters; null after a failure.</summary>
    private protected ParameterPlace? PlaceOf(string? scope) => scope is null ? Session.Visible : Attempt(scope, () =>
    {
        using var entered = new ScopeNames(Store, SessionState).Enter(scope);
        return Session.PlaceOf(entered.Scope);
    });

    /// <summary>
    /// Whether a dry run that the caller has begun would deny it a local, so that its later writes went to a global.
    /// </summary>
    private protected bool IsDryRunOfFunction()
    {
        if (!LanguagePrimitives.IsTrue(GetVariableValue("WhatIfPreference"))
            || MyInvocation.BoundParameters.ContainsKey("WhatIf"))
        {
            return false;
        }

        using var caller = Store.Scopes.EnterCaller(SessionState, 0);
        return caller.Scope != Session.Global;
    }

    private protected List<Element> ElementsAt(ElementPlace list, object[] keys) =>
    [
        .. (Attempt(list.ListName, () => Intake.TakeWords(keys)) ?? [])
            .Select(key => Attempt(list.ListName, () => list.Require(key)))
            .OfType<Element>(),
    ];

    private protected void WriteItems(IEnumerable<IItem?>? items)
    {
        foreach (var item in items?.OfType<IItem>() ?? [])
        {
            WriteObject(Values.ToPowerShell(item));
        }
    }
}
