using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions.Editing;

namespace Typeset.Core.Sessions.Places;

/// <summary>The innermost parameter of each name. A declaration is local to its caller, as in zsh.</summary>
internal sealed class VisiblePlace(Session session) : ParameterPlace(session)
{
    public override Scope? Scope => null;

    public override void Assign(string name, Operand value)
    {
        using Visit visit = new(Process);
        new ValueEditor(Process).Assign(name, Store.Top(name), value);
    }

    public void Tie(TieDeclaration tie, Caller caller, Action<string> warn)
    {
        using Visit visit = new(Process, caller);
        new TieEditor(Process).Tie(tie, warn);
    }

    /// <summary>Whether it would be local to a caller that is a function.</summary>
    public bool IsLocal(Declaration declaration) => new DeclarationEditor(Process).IsLocal(declaration);

    /// <summary>The files that set them.</summary>
    public List<string> OriginFiles()
    {
        using Visit visit = new(Process);
        return [.. Store.All().Where(IsListed).Select(parameter => parameter.Origin.Path).OfType<string>().Distinct()];
    }

    protected override Parameter? BindingOf(string name) => Store.Top(name);

    protected override Caller? CallerFor(Caller? caller) => caller;

    protected override Declaration Placed(Declaration declaration, Caller? caller) =>
        caller is null ? declaration with { Placement = Placement.Global } : declaration;
}
