namespace Typeset.Core.Parameters;

// Changes to what a parameter is, as against what it holds.
internal sealed partial class ParameterStore
{
    public void ChangeAttributes(Parameter parameter, Attributes on, Attributes off = Attributes.None)
    {
        MarkDirty(parameter);
        ref ParameterState state = ref journal.Edit(parameter);
        state.Attributes = (state.Attributes | on) & ~off;
        state.Traits &= (off & Attributes.Export) != 0 ? ~Traits.ExportIsFrozen : ~Traits.None;
        MarkDirty(parameter);
    }

    public void AddTraits(Parameter parameter, Traits traits, Traits removed = Traits.None)
    {
        journal.Edit(parameter).Traits = (parameter.State.Traits | traits) & ~removed;
        MarkDirty(parameter);
    }

    public void SetBase(Parameter parameter, int value)
    {
        Limits.Width.Check(value);
        journal.Edit(parameter).Base = value;
    }

    public void SetWidth(Parameter parameter, int value)
    {
        Limits.Width.Check(value);
        journal.Edit(parameter).Width = value;
    }

    /// <summary>Keeps the attributes but takes the value away.</summary>
    public void MarkValueless(Parameter parameter, Presence presence = Presence.Declared)
    {
        journal.Edit(parameter).Presence = presence;
        MarkDirty(parameter);
    }

    /// <summary>
    /// Makes the parameter an empty one of another type in the same scope, with no attributes but those given.
    /// </summary>
    public void Reset(
        Parameter parameter,
        ParameterKind kind,
        Attributes attributes = Attributes.None,
        Presence presence = Presence.Set)
    {
        if (parameter.IsSpecial)
        {
            throw new TypesetException(
                ErrorKind.TypeMismatch, $"{parameter.Name}: can't change type of a special parameter")
            {
                Target = parameter.Name,
            };
        }

        Tie? tie = parameter.Tie;
        MarkDirty(parameter);
        ref ParameterState state = ref journal.Edit(parameter);
        state = new ParameterState
        {
            Outer = state.Outer,
            Generation = state.Generation,
            Traits = state.Traits & Traits.Lasting,
            Kind = kind,
            Attributes = attributes,
            Presence = presence,
            Origin = writer.Here,
        };
        state.Empty();
        MarkDirty(parameter);
        if (tie?.PartnerOf(parameter) is { } partner)
        {
            journal.Edit(partner).Tie = null;
            Discard(partner);
        }
    }

    /// <summary>Switches a special that allows it, which is <c>SECONDS</c> alone, between integer and float.</summary>
    public void SetNumericKind(Parameter parameter, ParameterKind kind)
    {
        ref ParameterState state = ref journal.Edit(parameter);
        (state.Kind, state.Base) = (kind, 0);
    }

    /// <summary>Unsets a parameter and its tied partner. A local goes on hiding the outer one.</summary>
    public void Unset(Parameter parameter)
    {
        GuardWrite(parameter);
        Parameter? partner = parameter.Tie?.PartnerOf(parameter);
        if (partner is not null)
        {
            GuardWrite(partner);
        }

        Discard(parameter);
        if (partner is { IsSpecial: true })
        {
            Discard(partner);
        }
    }

    /// <summary>
    /// Links an untied scalar and array, or gives a linked pair another separator. The array's value stands.
    /// </summary>
    public void Tie(Parameter scalar, Parameter array, string separator)
    {
        ref ParameterState state = ref journal.Edit(scalar);
        journal.Edit(array).Tie = state.Tie = new Tie(scalar, array, separator);
        state.Content = null;
        MarkDirty(scalar);
    }

    /// <summary>Unsets a pair's scalar, and leaves the array empty and on its own.</summary>
    public void Untie(Tie tie)
    {
        (journal.Edit(tie.Scalar).Tie, journal.Edit(tie.Array).Tie) = (null, null);
        tie.Array.State.Empty();
        Discard(tie.Scalar);
    }

    /// <summary>Ends a tie, and leaves each half its value.</summary>
    public void Separate(Tie tie)
    {
        GuardWrite(tie.Scalar);
        GuardWrite(tie.Array);
        string text = tie.Scalar.Text;
        (journal.Edit(tie.Scalar).Tie, journal.Edit(tie.Array).Tie) = (null, null);
        tie.Scalar.State.Content = text;
    }

    /// <summary>Makes a parameter count as set, with the other half of a built-in pair.</summary>
    public void Revive(Parameter parameter)
    {
        journal.Edit(parameter).Presence = Presence.Set;
        if (parameter is { IsSpecial: true, Tie: { } tie })
        {
            journal.Edit(tie.PartnerOf(parameter)).Presence = Presence.Set;
        }
    }

    /// <summary>Drops duplicates as the -U flag does when it is given, even to a pair's scalar.</summary>
    public void RemoveDuplicates(Parameter parameter)
    {
        Parameter array = parameter.Tie?.Array ?? parameter;
        if (array.Kind == ParameterKind.Array && parameter.IsSet)
        {
            using Attribution kept = WritingAs(array.Origin);
            IndexedArray items = array.Items.Clone();
            DropDuplicates(array, items);
            SetItems(array, items, through: parameter);
        }
    }

    private void Discard(Parameter parameter)
    {
        if (parameter.IsSpecial)
        {
            ref ParameterState state = ref journal.Edit(parameter);
            long bits = state.Bits;
            state.Empty();
            (state.Presence, state.Bits, state.FrozenExport) = (Presence.Unset, bits, null);
            state.Traits |= Traits.ExportIsFrozen;
            MarkDirty(parameter);
            if (parameter.Kind == ParameterKind.Array)
            {
                state.Special?.Assigned?.Invoke(parameter);
            }

            return;
        }

        Reset(parameter, ParameterKind.Scalar, presence: Presence.Unset);
        if (parameter.Scope == Global || (parameter.Scope.IsTemporary && !parameter.Has(Traits.StandsIn)))
        {
            Unlink(parameter);
        }
    }
}
