namespace Typeset.Core.Parameters;

// What zsh's modules add: specials that come and go, and private locals.
internal sealed partial class ParameterStore
{
    private static readonly Special Hidden = new(Refusal: "it is private to a function that called this one")
    {
        CopyInto = _ => Hidden!,
    };

    /// <summary>Whether it only holds the place of a caller's private parameter.</summary>
    public static bool StandsForPrivate(Parameter parameter) => ReferenceEquals(parameter.State.Special, Hidden);

    /// <summary>Adds a global special that no catalog has. False if the name is in use.</summary>
    public bool AddSpecial(string name, ParameterKind kind, Attributes attributes, Special behaviour)
    {
        Slot slot = SlotOf(name);
        if (slot.In(Global) is { } old)
        {
            if (old.Exists)
            {
                return false;
            }

            Unlink(old);
        }

        ref ParameterState state = ref Create(slot, Global, kind, traits: Traits.Special).State;
        (state.Attributes, state.Special) = (attributes, behaviour);
        return true;
    }

    public void RemoveSpecial(string name)
    {
        if (SlotOf(name).In(Global) is { IsSpecial: true } special)
        {
            Unlink(special);
        }
    }

    /// <summary>
    /// Keeps a local from the functions that its own calls. Being special, it can no longer change its type.
    /// </summary>
    public void MakePrivate(Parameter local)
    {
        journal.Edit(local).Traits |= Traits.Special | Traits.Private;
        (local.Scope.Privates ??= []).Add(local);
    }

    // They are taken out of their stacks for as long as the call lasts, so that no lookup has to ask about them.
    private void HidePrivates(List<Parameter> privates, Scope callee)
    {
        List<Parameter> hidden = [.. privates.Where(local => local.Has(Traits.Private) && Unlink(local))];

        // Where there is no outer parameter, zsh does not let the callee make a global under the private one.
        foreach (Parameter local in hidden.Where(local => local.Slot.Top is null))
        {
            Create(local.Slot, callee, ParameterKind.Scalar, Presence.Unset).State.Special = Hidden;
        }

        callee.Closing = () => hidden.ForEach(Link);
    }
}
