using Typeset.Core.Options;

namespace Typeset.Core.Parameters;

// Locals that take over what the parameter behind them does: specials, and both halves of a pair.
internal sealed partial class ParameterStore
{
    /// <summary>
    /// Adds a local that is as special as the one it hides, with the same value. A pair is made local as a pair.
    /// </summary>
    public Parameter Localize(Parameter original, Scope scope)
    {
        if (original.Scope == scope)
        {
            HandBack(original);
            AddTraits(
                original, original.Has(Traits.Companion) ? Traits.SecondHalf : Traits.None, removed: Traits.Companion);
            return original;
        }

        Parameter local = Shadow(original, scope);
        if (original.Tie is { } tie)
        {
            Parameter partner = tie.PartnerOf(original);
            Parameter companion = partner.Slot.Top == partner
                ? Shadow(partner, scope)
                : new Parameter(partner.Slot, scope) { State = partner.State };
            companion.State.Traits |= Traits.Companion;
            Tie localTie = local.IsList ? new(companion, local, tie.Separator) : new(local, companion, tie.Separator);
            local.State.Tie = companion.State.Tie = localTie;
            localTie.Array.State.Content = tie.Array.Items.Clone();
        }

        return local;
    }

    /// <summary>The same, for a declaration: the local is set even if the special was not.</summary>
    public Parameter LocalizeAsSet(Parameter special, Scope scope)
    {
        Parameter local = Localize(special, scope);
        local.State.Presence = Presence.Set;
        return local;
    }

    private Parameter Shadow(Parameter original, Scope scope)
    {
        Parameter copy = Copy(original, original.Slot, scope);
        copy.State.Special = original.State.Special;
        copy.State.Traits |= original.State.Traits & (Traits.Special | Traits.BornReadOnly);
        return copy;
    }

    // A companion only borrowed its place, so what was declared of it holds for the parameter behind it.
    private void HandBack(Parameter companion)
    {
        if (companion.Outer is { } shadowed)
        {
            ref ParameterState state = ref journal.Edit(shadowed);
            (state.Attributes, state.Width, state.Presence) =
                (companion.Attributes, companion.Width, companion.State.Presence);
        }
    }

    // When a local ends, zsh exports the outer parameter anew, and gives a special its old value by assigning it.
    private void Uncover(Parameter outer, Parameter local)
    {
        ExportAnew(outer);
        if (local.IsSpecial && local.Has(Traits.StandsIn))
        {
            (outer.State.Width, outer.State.Base) = (local.Width, local.Base);
        }

        if (!local.IsSpecial || local.Has(Traits.Companion | Traits.SecondHalf))
        {
            return;
        }

        if (outer.Tie is { } tie && outer.State.Special is null)
        {
            journal.Edit(tie.Scalar).Presence = Presence.Set;
            if (tie.Scalar == outer && !outer.Has(Attributes.ReadOnly))
            {
                SplitAgain(tie);
            }

            // A scalar that was declared after its array gets its own attributes back afterwards.
            bool exports = ZshOptions?[Option.AllExport] == true && local.Tie?.Scalar.Has(Traits.SecondHalf) != true;
            ChangeAttributes(tie.Scalar, exports ? Attributes.Export : Attributes.None);
        }
        else if (outer.State.Special is { HoldsOwnValue: false, Assigned: { } assigned })
        {
            assigned(outer);
        }
    }

    private void SplitAgain(Tie tie)
    {
        IndexedArray items = Split(tie.Scalar.Text, tie);
        items.TakeOriginsFrom(tie.Array.Items, tie.Array.Origin, tie.Array.Origin);
        if (tie.Scalar.Has(Attributes.Unique))
        {
            DropDuplicates(tie.Array, items);
        }

        // An unchanged array keeps its object, which the host may be holding.
        if (!items.SequenceEqual(tie.Array.Items))
        {
            items.Generation = journal.Generation;
            (journal.Edit(tie.Array).Content, journal.Edit(tie.Scalar).Content) = (items, null);
        }
    }
}
