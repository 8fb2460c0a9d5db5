using Typeset.Core.Declarations;
using Typeset.Core.Sessions;
using Typeset.Core.Sessions.Places;
using Typeset.Hosting;

namespace Typeset.Commands;

/// <summary>A cmdlet that declares as <c>typeset</c> does: local inside a function.</summary>
public abstract class DeclaringCmdlet : TypesetCmdlet
{
    private List<AttributeSwitch>? switchedOn;

    private protected DeclaringCmdlet()
    {
    }

    [Parameter]
    public SwitchParameter Global { get; set; }

    [Parameter]
    public SwitchParameter Local { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    /// <summary>What the switches ask for, without a name or value.</summary>
    private protected Declaration Template { get; set; } = new("");

    /// <summary>The <c>-Scope</c>, of a cmdlet that has one.</summary>
    private protected virtual string? NamedScope => null;

    protected override void BeginProcessing()
    {
        if (Global || Local)
        {
            RefuseSeveral((nameof(Global), Global), (nameof(Local), Local), ("Scope", NamedScope is not null));
            Template = Template with { Placement = Global ? Placement.Global : Placement.Local };
        }

        foreach (var first in switchedOn ?? Enumerable.Empty<AttributeSwitch>())
        {
            if (switchedOn!.Find(other => other != first && first.Excludes(other)) is { } second)
            {
                RefuseSeveral((first.Name, true), (second.Name, true));
            }
        }
    }

    private protected bool IsOn(AttributeSwitch attribute) => switchedOn?.Contains(attribute) == true;

    private protected void Turn(AttributeSwitch attribute, bool on)
    {
        Template = attribute.Apply(Template, on);
        if (on)
        {
            (switchedOn ??= []).Add(attribute);
        }
    }

    private protected bool ShouldDeclare(string target, string action, Declaration declaration) =>
        (IsDryRunOfFunction() && IsLocal(declaration)) || ShouldProcess(target, action);

    /// <param name="declare">Makes the change in the place that it is given, and tells where it has made it.</param>
    /// <param name="results">The names there that -PassThru gives.</param>
    private protected void Declare(string target, Func<ParameterPlace, Caller, IPlace> declare, params string[] results)
    {
        IPlace changed;
        try
        {
            using var caller = NamedScope is null
                ? Store.Scopes.EnterCaller(SessionState, 0, asksForLocal: Local)
                : new ScopeNames(Store, SessionState).Enter(NamedScope);
            ParameterPlace place = NamedScope is null ? Session.Visible : Session.PlaceOf(caller.Scope);
            changed = declare(place, caller.At(MyInvocation));
        }
        catch (TypesetException error)
        {
            Report(ErrorRecords.From(error, target));
            return;
        }

        if (PassThru)
        {
            WriteItems(Attempt(target, () => Array.ConvertAll(results, changed.Find)));
        }
    }

    private bool IsLocal(Declaration declaration) =>
        NamedScope is null ? Session.Visible.IsLocal(declaration) : ScopeNames.IsOwn(NamedScope);
}
