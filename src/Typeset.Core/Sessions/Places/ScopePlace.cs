using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions.Editing;

namespace Typeset.Core.Sessions.Places;

/// <summary>One scope's own parameters, hidden or not. Whatever is declared here is local to that scope.</summary>
internal sealed class ScopePlace(Session session, Scope scope) : ParameterPlace(session)
{
    public override Scope? Scope => scope;

    public override void Assign(string name, Operand value)
    {
        using Visit visit = new(Process, CallerFor(null));
        if (Own(name) is { } own)
        {
            new ValueEditor(Process).Assign(name, own, value);
        }
        else
        {
            new DeclarationEditor(Process).Declare(Placed(new(name) { Value = value }, null), own: null);
        }
    }

    protected override Parameter? BindingOf(string name) => Store.SlotOf(name).In(scope);

    protected override Caller? CallerFor(Caller? caller) => scope.Order >= 0
        ? (caller ?? scope) with { Scope = scope }
        : throw new TypesetException(ErrorKind.InvalidArgument, "that scope has ended");

    protected override Declaration Placed(Declaration declaration, Caller? caller) =>
        declaration with { Placement = Placement.Local };
}
