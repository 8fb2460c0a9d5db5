using System.Globalization;
using Typeset.Core.Options;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Parameters;

// The environment is a mirror. It is read for a name at that name's first use in each visit from the host,
// and written, from the bindings that then remain, before the host runs again.
internal sealed partial class ParameterStore
{
    private readonly List<Slot> dirty = [];
    private int epoch = 1;

    // The transaction whose state the environment shows; 0 for none, as it is unless a subshell calls the host.
    private int shownGeneration;

    // The environment as it was when this visit first needed all of it.
    private MemoryEnvironment? snapshot;

    /// <summary>
    /// Marks the start of a call from the host, which may have changed the environment since the last one.
    /// </summary>
    public void BeginVisit()
    {
        epoch = epoch == int.MaxValue ? 1 : epoch + 1;
        snapshot = null;
    }

    /// <summary>Brings the environment up to date. What a subshell changes never reaches it.</summary>
    public void Flush()
    {
        if (dirty.Count == 0 || journal.Generation != shownGeneration)
        {
            return;
        }

        foreach (Slot slot in dirty)
        {
            slot.IsDirty = false;
            string? text = ExportedText(slot);
            if (text != slot.Mirrored || slot.IsBorrowed != Borrows(slot))
            {
                Mirror(slot, text);
            }
        }

        dirty.Clear();
    }

    /// <summary>The environment for a program. Variables that no parameter stands for pass through.</summary>
    public List<KeyValuePair<string, string>> Exports()
    {
        RefreshAll();
        foreach (string name in catalog.ExportedNames)
        {
            SlotOf(name);
        }

        Dictionary<string, string> exports =
            new(environment.HasWindowsRules ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
        foreach (KeyValuePair<string, string> entry in environment.All().Where(entry => !IsImported(entry.Key)))
        {
            exports[entry.Key] = entry.Value;
        }

        IEnumerable<Slot> all = slots.Values.Concat(guestSlots.Values);
        foreach (Slot slot in environment.HasWindowsRules ? all.OrderBy(ClaimToVariable) : all)
        {
            if (ExportedText(slot) is { } text)
            {
                exports[slot.Name] = text;
            }
        }

        return [.. exports];
    }

    /// <summary>Leaves what the environment shows for this parameter as it is now, until its next assignment.</summary>
    public void FreezeExport(Parameter parameter, bool asAbsent = false)
    {
        string? text = asAbsent ? null : ExportedText(parameter);
        ref ParameterState state = ref journal.Edit(parameter);
        state.FrozenExport = text;
        state.Traits |= Traits.ExportIsFrozen;
    }

    /// <summary>Lets a parameter into the environment that was exported without a value.</summary>
    public void ReleaseExport(Parameter parameter)
    {
        if (parameter.Has(Traits.ExportIsFrozen) && parameter is { IsSet: true, State.FrozenExport: null })
        {
            ExportAnew(parameter);
        }
    }

    /// <summary>Lets the environment follow the parameter's present value.</summary>
    public void ExportAnew(Parameter parameter)
    {
        ref ParameterState state = ref journal.Edit(parameter);
        state.Traits &= ~Traits.ExportIsFrozen;
        MarkDirty(parameter);

        // The spelling of a base is settled now, whatever the options are when the environment is next read.
        if (state is { Kind: ParameterKind.Integer, Base: 8 or 16 } && parameter.Has(Attributes.Export)
            && ZshOptions?[Option.CBases] == true)
        {
            state.FrozenExport =
                Presentation.CaseAscii(parameter, parameter.Unpadded(cBases: true, ZshOptions[Option.OctalZeroes]));
            state.Traits |= Traits.ExportIsFrozen;
        }
    }

    private static string? ExportedText(Slot slot)
    {
        for (Parameter? parameter = slot.Top; parameter is not null; parameter = parameter.Outer)
        {
            string? text = ExportedText(parameter);
            if (text is not null
                || !parameter.Has(Traits.ShowsOuterExport)
                || (parameter.IsSet && parameter.Has(Attributes.Export)))
            {
                return text;
            }
        }

        return null;
    }

    private static string? ExportedText(Parameter parameter)
    {
        if (!parameter.Has(Attributes.Export) || !parameter.IsSet)
        {
            return null;
        }

        string? text = parameter.Has(Traits.ExportIsFrozen) ? parameter.State.FrozenExport
            : !parameter.IsList ? Presentation.CaseAscii(parameter, parameter.Unpadded())
            : parameter.Has(Traits.ExportsList) && parameter.Kind == ParameterKind.Array ? parameter.Items.Join(":")
            : null;

        // An environment string ends at a NUL, in zsh too.
        return text?.IndexOf('\0') is >= 0 and int end ? text.Substring(0, end) : text;
    }

    private bool IsImported(string name) => Names.IsIdentifier(name) && (!catalog.Has(name) || catalog.Imports(name));

    private void Mirror(Slot slot, string? text)
    {
        if (environment.HasWindowsRules)
        {
            NoteDisplaced(slot);
        }

        Write(slot, text);
        slot.WasWritten = true;
        snapshot?.Set(slot.Name, text);

        // Older runtimes cannot hold an empty variable, and must not seem to have unset it.
        slot.Mirrored = text is "" ? environment.Get(slot.Name) : text;
        if (text is null && environment.HasWindowsRules)
        {
            PassToOtherSpelling(slot);
        }
    }

    private bool Borrows(Slot slot) =>
        slot is { Top.Scope.Order: > 0 } or { Loans: > 0 } && environment is SharedEnvironment;

    private void Write(Slot slot, string? text)
    {
        bool borrows = Borrows(slot);
        if (borrows)
        {
            ((SharedEnvironment)environment).Borrow(slot.Name, text, hidden: slot.Mirrored);
        }
        else if (slot.IsBorrowed)
        {
            ((SharedEnvironment)environment).GiveBack(slot.Name, text);
        }
        else
        {
            environment.Set(slot.Name, text);
        }

        slot.IsBorrowed = borrows;
    }

    private void MarkDirty(Parameter parameter)
    {
        Slot slot = parameter.Slot;
        bool isInEnvironment = slot.Mirrored is not null || slot.IsBorrowed;
        if (!slot.IsDirty
            && (isInEnvironment || parameter.Has(Attributes.Export) || parameter.Outer?.Has(Attributes.Export) == true))
        {
            slot.IsDirty = true;
            dirty.Add(slot);
        }
        else if (slot.IsDirty && environment.HasWindowsRules)
        {
            CountAsLatest(slot);
        }
    }

    private void RefreshAll()
    {
        if (snapshot is not null)
        {
            return;
        }

        // Asking the process for one name at a time takes as long as listing them all.
        snapshot = MemoryEnvironment.CopyOf(environment);
        IEnumerable<string> present = snapshot.All().Select(entry => entry.Key).Where(Names.IsIdentifier);
        List<string> names =
            [.. present, .. slots.Values.Where(slot => slot.Mirrored is not null).Select(slot => slot.Name)];
        WithoutGuest(() => names.ForEach(name => SlotOf(name)));
    }

    private void Refresh(Slot slot)
    {
        slot.Epoch = epoch;
        if (slot.Top?.Tie is { } tie && tie.PartnerOf(slot.Top).Slot is { } partner && partner.Epoch != epoch)
        {
            Refresh(partner);
        }

        if ((slot.IsBuiltIn && !catalog.Imports(slot.Name)) || !Names.IsIdentifier(slot.Name))
        {
            return;
        }

        string? text = (snapshot ?? environment).Get(slot.Name) ?? DefaultOnWindows(slot.Name);
        if (text != slot.Mirrored && !IsAnotherSpelling(slot))
        {
            // The change was made before any open transaction began, so it must outlast one.
            int generation = journal.Generation;
            journal.Generation = shownGeneration;
            Adopt(slot, slot.Mirrored = text);
            journal.Generation = generation;
        }
    }

    private void Adopt(Slot slot, string? text)
    {
        using Attribution outside = WritingAs(Origin.Environment);
        Parameter parameter = slot.Top ?? Create(slot, Global, ParameterKind.Scalar);
        if (parameter.Has(Attributes.ReadOnly)
            || (text is null && parameter.Tie?.PartnerOf(parameter).Has(Attributes.ReadOnly) == true))
        {
            slot.IsDirty = true;
            dirty.Add(slot);
        }
        else if (text is not null)
        {
            AdoptText(parameter, text);
        }
        else
        {
            Discard(parameter);
            if (parameter.Tie is { } tie)
            {
                Discard(tie.PartnerOf(parameter));
            }
        }
    }

    // Text from the environment is never evaluated: a number stays one only if the text is one.
    private void AdoptText(Parameter parameter, string text)
    {
        if (parameter.Kind == ParameterKind.Integer
            && long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out long integer))
        {
            SetInteger(parameter, integer);
        }
        else if (parameter.Kind == ParameterKind.Float
            && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double real))
        {
            SetFloat(parameter, real);
        }
        else if (parameter.Kind == ParameterKind.Scalar || !parameter.IsSpecial)
        {
            if (parameter.Kind != ParameterKind.Scalar)
            {
                Reset(parameter, ParameterKind.Scalar);
            }

            SetText(parameter, text);
        }

        ChangeAttributes(parameter, Attributes.Export);
        if (!parameter.Has(Attributes.Unique | Attributes.Casing))
        {
            parameter.State.FrozenExport = text;
            parameter.State.Traits |= Traits.ExportIsFrozen;
        }
    }
}
