using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations.Zsh;

// Assignments through a named reference.
internal sealed partial class ZshAssigner
{
    public ZshReferences References => field ??= new(Store);

    public override Referent? Follow(Parameter reference) => References.Follow(reference);

    public override bool AssignInLoop(Parameter parameter, string word)
    {
        if (!parameter.Has(Attributes.Reference))
        {
            return base.AssignInLoop(parameter, word);
        }

        References.Point(parameter, word);
        return true;
    }

    /// <summary>The whole parameter that a subscript on a reference goes to.</summary>
    public Parameter HolderOf(Parameter reference)
    {
        Referent referent = References.Follow(reference);
        return referent is { Subscript: null, IsPlaceholder: false }
            ? References.FindOrCreate(referent)
            : throw ZshReferences.Error(
                reference.Name, "can't change an element through a reference to an element or to nothing");
    }

    private void AssignThrough(Parameter reference, Operand value, bool append)
    {
        Referent referent = References.Follow(reference);
        Parameter parameter = References.FindOrCreate(referent);
        if (referent is { IsPlaceholder: true, Subscript: null })
        {
            References.Point(parameter, value.AsText ?? throw NotAnArray(parameter.Name));
        }
        else if (referent.Subscript is { } subscript)
        {
            Store.Revealing(parameter, () => Host.AssignElement(referent.Name, subscript, value, append));
        }
        else if (parameter.IsSet && parameter != parameter.Slot.Top && ChangesShape(parameter, value, append))
        {
            throw ZshReferences.Error(referent.Name, "can't change type of hidden variable", ErrorKind.TypeMismatch);
        }
        else
        {
            Assign(parameter, value, append);
        }
    }

    private static bool ChangesShape(Parameter parameter, Operand value, bool append) =>
        parameter.IsList ? !ZshKinds.IsList(value) && !append : ZshKinds.IsList(value);
}
