using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Hosting;

namespace Typeset.Provider;

/// <summary>The place of one parameter, which may not exist yet: a name, in one scope or wherever it is visible.</summary>
internal sealed class Slot(Session session, string name, Scope? within)
{
    public string Name { get; } = name;

    public Scope? Within { get; } = within;

    public Variable? Find() => session.Find(Name, Within);

    public object? Read() => Values.ToPowerShell(Within is null ? session.ValueOf(Name) : Find()?.Value);

    public void Assign(object? value) => session.Assign(Name, Values.ToOperand(value, () => Find()?.Kind), Within);

    /// <summary>The drive never makes a local by itself: it changes the parameter that is there, or makes a global.</summary>
    public void Declare(Declaration declaration) =>
        session.Declare(declaration with { Name = Name, Placement = Placement.Global }, session.Global, Within);
}
