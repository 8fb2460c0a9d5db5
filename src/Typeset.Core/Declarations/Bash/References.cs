using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Bash;

/// <summary>Follows bash's namerefs.</summary>
internal sealed class References(IDeclarationHost host)
{
    public static bool IsName(string text) => Names.IsIdentifier(text) && Characters.IsAscii(text);

    public static bool IsTarget(string text) =>
        Target.Named(text) is { Subscript: not "" } target && IsName(target.Name);

    public static TypesetException NotAName(string text) =>
        new(ErrorKind.InvalidName, $"`{text}': not a valid identifier") { Target = text };

    public static TypesetException Circular(string name) =>
        new(ErrorKind.InvalidReference, $"warning: {name}: circular name reference") { Target = name };

    /// <summary>What a name stands for; null, after a warning, if its references go round or on for too long.</summary>
    public Referent? Resolve(string name, Parameter? parameter)
    {
        if (parameter is null || !parameter.Has(Attributes.Reference))
        {
            return new Referent(name, null, parameter);
        }

        Referent? referent = Follow(parameter);
        if (referent is null)
        {
            host.Report(Circular(name));
        }

        return referent;
    }

    /// <param name="toAssign">
    /// An assignment through a local nameref does not see the locals of the functions called since.
    /// </param>
    public Referent? Follow(Parameter reference, bool toAssign = false)
    {
        Parameter via = reference;
        string? subscript = null;
        for (int steps = 0; steps < Limits.ReferenceChain.Maximum; steps++)
        {
            if (via is { IsSet: false } or { State.Content: BoundName { Text: "" } })
            {
                return new Referent(via.Name, null, via) { Via = via };
            }

            Target target = Target.Named(via.Text);
            subscript ??= target.Subscript;
            Slot slot = host.Store.SlotOf(target.Name);
            Parameter? next = slot.Top;
            while (toAssign && reference.Scope.Order > 0 && next?.Scope.Order > via.Scope.Order)
            {
                next = next.Outer;
            }

            // A circle that closes on a local means the global of that name.
            bool meansGlobal = (next == via || next == reference) && next.Scope != host.Store.Global;
            if (meansGlobal)
            {
                host.Report(Circular(reference.Name));
                next = slot.In(host.Store.Global);
            }

            if (meansGlobal || next is null || !next.Has(Attributes.Reference))
            {
                return new Referent(target.Name, subscript, next) { Via = via };
            }

            via = next;
        }

        return null;
    }
}
