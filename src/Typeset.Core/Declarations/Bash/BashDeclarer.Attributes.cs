using Typeset.Core.Arithmetic;
using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations.Bash;

// What the flags do to a variable, apart from its value.
internal sealed partial class BashDeclarer
{
    private static readonly Letters Cases = Letters.Of("luc");

    // Readonly is lifted meanwhile, because a change of type assigns the old value again.
    private void SetAttributes(Parameter parameter, Flags flags, bool wantsList)
    {
        Letters cases = flags.On & Cases;
        bool casesClash = (cases.Bits & (cases.Bits - 1)) != 0;
        Letters off = !cases.Any ? flags.Off : flags.Off | (casesClash ? Cases : Cases - cases);
        Attributes locked = parameter.Attributes & Attributes.ReadOnly;
        Attributes removed = AttributeLetters.AttributesOf(flags.On.Has('n') ? off | Cases : off) | Attributes.ReadOnly;
        store.ChangeAttributes(parameter, AttributeLetters.AttributesOf(flags.On), removed);
        if (cases.Any)
        {
            store.AddTraits(parameter, Traits.CasedOnAssignment);
        }

        if (wantsList)
        {
            assigner.MakeList(parameter, BashPlaces.ListKind(flags));
        }

        if (flags.Given('i') || flags.On.Has('n'))
        {
            SetInteger(parameter, !flags.Off.Has('i') && !flags.On.Has('n'));
        }

        Lock(parameter, locked);
    }

    // The flag does not touch the value, so only text that is already a plain number is held as one.
    private void SetInteger(Parameter parameter, bool on)
    {
        if (parameter.IsSpecial
            || on == (parameter.Kind == ParameterKind.Integer || parameter.Has(Attributes.Arithmetic)))
        {
            return;
        }

        string? text = parameter.IsSet && !parameter.IsList ? parameter.Unpadded() : null;
        if (parameter.IsList
            || (on ? text is not null && !Number.TryParsePlain(text, out _) : parameter.Kind != ParameterKind.Integer))
        {
            store.ChangeAttributes(parameter, on ? Attributes.Arithmetic : 0, on ? 0 : Attributes.Arithmetic);
            return;
        }

        store.Reset(
            parameter, on ? ParameterKind.Integer : ParameterKind.Scalar, parameter.Attributes, Presence.Declared);
        if (text is not null && on)
        {
            store.SetInteger(parameter, host.Calculator.Evaluate(text).Integer);
        }
        else if (text is not null)
        {
            store.SetText(parameter, text);
        }
    }
}
