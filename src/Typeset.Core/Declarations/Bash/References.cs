using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Bash;

/// <summary>Where a chain of namerefs ends. The parameter is null if there is none of that name yet.</summary>
internal readonly record struct Referent(string Name, string? Subscript, Parameter? Parameter)
{
    public string Label => Subscript is null ? Name : $"{Name}[{Subscript}]";
}

/// <summary>Follows bash's namerefs.</summary>
internal sealed class References(IDeclarationHost host)
{
    public static bool IsName(string text) => Names.IsIdentifier(text) && Characters.IsAscii(text);

    public static bool IsTarget(string text) => Target.Named(text) is { Subscript: not "" } target && IsName(target.Name);

    public static TypesetException NotAName(string text) => new(ErrorKind.InvalidName, $"`{text}': not a valid identifier") { Target = text };

    public static TypesetException Circular(string name) => new(ErrorKind.InvalidReference, $"warning: {name}: circular name reference") { Target = name };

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

    public Referent? Follow(Parameter reference)
    {
        Parameter? parameter = reference;
        for (int steps = 0; steps < Limits.ReferenceChain.Maximum; steps++)
        {
            if (!parameter.IsSet)
            {
                return new Referent(parameter.Name, null, parameter);
            }

            Target target = Target.Named(parameter.Text);
            Slot slot = host.Store.SlotOf(target.Name);

            // A local that refers to its own name means the global.
            bool meansGlobal = slot == parameter.Slot && parameter.Level > 0;
            if (meansGlobal)
            {
                host.Report(Circular(target.Name));
            }

            parameter = meansGlobal ? slot.In(host.Store.Global) : slot.Top;
            if (parameter is null || !parameter.Has(Attributes.Reference))
            {
                return new Referent(target.Name, target.Subscript, parameter);
            }
        }

        return null;
    }
}
