using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Hosting;

namespace Typeset.Provider;

/// <summary>
/// The place of one parameter, which may not exist yet: a name, in one scope or wherever it is visible.
/// </summary>
internal sealed class ItemAddress(Session session, string name, Scope? within)
{
    public string Name { get; } = name;

    public Scope? Within { get; } = within;

    private bool IsNewInScope => Within is not null && Find() is null;

    public Variable? Find() => session.Find(Name, Within);

    public object? Read() => Values.ToPowerShell(Within is null ? session.ValueOf(Name) : Find()?.Value);

    public Operand ToOperand(object? value) => Values.ToOperand(value, () => Receiver.Of(Find()));

    public void Clear() => session.Clear(Name, Within);

    public void Assign(object? value) => Assign(ToOperand(value));

    public void Assign(Operand operand)
    {
        if (IsNewInScope)
        {
            Declare(new Declaration(Name) { Value = operand });
        }
        else
        {
            session.Assign(Name, operand, Within);
        }
    }

    /// <summary>Unless the path names a scope, this changes the parameter that is visible, or makes a global.</summary>
    public void Declare(Declaration declaration)
    {
        if (IsNewInScope)
        {
            session.Declare(declaration with { Name = Name, Placement = Placement.Local }, Within!);
        }
        else
        {
            session.Declare(declaration with { Name = Name, Placement = Placement.Global }, session.Global, Within);
        }
    }
}
