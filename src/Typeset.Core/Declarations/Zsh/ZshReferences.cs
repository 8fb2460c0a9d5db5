using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

/// <summary>
/// zsh 5.10's named references. One keeps to the scope that had the name when it was given, so a later local of that
/// name does not catch it.
/// </summary>
internal sealed class ZshReferences(ParameterStore store)
{
    public static TypesetException Error(string name, string cause, ErrorKind kind = ErrorKind.InvalidReference) =>
        new(kind, $"{name}: {cause}") { Target = name };

    public Referent Follow(Parameter reference)
    {
        Parameter via = reference;
        string? subscript = null;

        // A function may pass a reference on to itself, so a chain can be as long as the call stack.
        for (int steps = 0; steps < Limits.CallDepth.Maximum; steps++)
        {
            if (via.Text == "")
            {
                return new(via.Name, subscript, via) { Via = via };
            }

            Target target = Target.Named(via.Text);
            subscript = target.Subscript is null || subscript is null
                ? target.Subscript ?? subscript
                : $"{target.Subscript}][{subscript}";
            Parameter? next = Find(via, target.Name);
            if (next?.Has(Attributes.Reference) != true)
            {
                return new(target.Name, subscript, next) { Via = via };
            }

            via = next;
        }

        throw SelfReference(reference);
    }

    /// <summary>Gives a reference its name, or with an empty one makes it a placeholder.</summary>
    public void Point(Parameter reference, string text)
    {
        string name = Target.Named(text).Name;
        if (text != "" && !Names.IsIdentifier(name))
        {
            string shown = reference.HidesValue ? $"the value of {reference.Name}" : text;
            throw new TypesetException(ErrorKind.InvalidName, $"invalid name reference: {shown}") { Target = shown };
        }

        Parameter? anchor = text == "" ? null : Candidates(reference, name).FirstOrDefault();
        if (anchor is null && name == reference.Name)
        {
            throw SelfReference(reference);
        }

        store.Atomically(() =>
        {
            store.SetReference(reference, new(text, anchor));
            Follow(reference);
        });
    }

    /// <summary>The parameter that an assignment goes to. As with any name, a new one is a global.</summary>
    public Parameter FindOrCreate(Referent referent) => referent.Parameter
        ?? store.Create(store.SlotOf(referent.Name), store.Global, ParameterKind.Scalar, Presence.Unset);

    private static TypesetException SelfReference(Parameter reference) =>
        Error(reference.Name, "invalid self reference");

    private static bool LooksOutward(Parameter reference) => reference.Has(Attributes.Upper) && reference.Level > 0;

    // Where nothing in or outside its scope has the name, the outermost local that has it will do.
    private Parameter? Find(Parameter reference, string name)
    {
        if (reference.State.Content is not BoundName bound)
        {
            return Candidates(reference, name).FirstOrDefault();
        }

        int order = bound.LiveAnchor?.Home.Order ?? 0;
        Parameter? found = null;
        foreach (Parameter candidate in Candidates(reference, name))
        {
            found = candidate;
            if (found.Home.Order <= order || found.IsSpecial)
            {
                break;
            }
        }

        return found;
    }

    private IEnumerable<Parameter> Candidates(Parameter reference, string name)
    {
        for (Parameter? parameter = store.Top(name); parameter is not null; parameter = parameter.Outer)
        {
            if (parameter != reference && !(LooksOutward(reference) && parameter.Level >= reference.Level))
            {
                yield return parameter;
            }
        }
    }
}
