using Typeset.Core.Declarations;
using Typeset.Core.Sessions;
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

    protected override void BeginProcessing()
    {
        if (Global && Local)
        {
            Refuse("-Global and -Local cannot be used together");
        }

        if (switchedOn?.FindAll(entry => entry.IsType) is [var first, var second, ..])
        {
            Refuse($"-{first.Name} and -{second.Name} cannot be used together");
        }

        if (Global || Local)
        {
            Template = Template with { Placement = Global ? Placement.Global : Placement.Local };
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

    private protected void Declare(string target, Action<Caller> declare, params string[] results)
    {
        try
        {
            using var caller = Store.Scopes.EnterCaller(SessionState, 0, asksForLocal: Local);
            declare(caller.At(MyInvocation));
        }
        catch (TypesetException error)
        {
            Report(ErrorRecords.From(error, target));
            return;
        }

        if (PassThru)
        {
            WriteVariables(
                Attempt(target, () => results.Select(name => Session.Find(name)).OfType<Variable>().ToList()));
        }
    }
}
