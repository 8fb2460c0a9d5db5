using System.Runtime.CompilerServices;
using Typeset.Core.Platform;

namespace Typeset.Core.Parameters;

// Writes. Each passes GuardWrite first, so that readonly holds on every route, and Written last.
internal sealed partial class ParameterStore
{
    public static TypesetException ReadOnlyError(string name) =>
        new(ErrorKind.ReadOnlyParameter, $"read-only variable: {name}") { Target = name };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void GuardWrite(Parameter parameter)
    {
        if (parameter.Has(Attributes.ReadOnly) || parameter.State.Special?.Refusal is not null)
        {
            throw Refused(parameter);
        }
    }

    /// <summary>Until the result is disposed, what is written has that origin.</summary>
    public Attribution WritingAs(Origin origin) => new(writer, origin);

    public void SetText(Parameter scalar, string text)
    {
        GuardWrite(scalar);
        Limits.ValueLength.Check(text.Length);
        if (scalar.Tie is { } tie)
        {
            SetItems(tie.Array, Split(text, tie), through: scalar);
            return;
        }

        journal.Edit(scalar).Content = text;
        Written(scalar);
    }

    public void AppendText(Parameter scalar, string addition)
    {
        if (scalar.IsPlain && scalar.State.Content is GrowingText growing && growing.Generation == journal.Generation)
        {
            GuardWrite(scalar);
            growing.Append(addition);
            Written(scalar);
            return;
        }

        SetText(scalar, Texts.Concat(scalar.Text, addition));
        if (scalar is { IsPlain: true, Tie: null, Text.Length: > GrowingText.Threshold })
        {
            scalar.State.Content = new GrowingText(scalar.Text, journal.Generation);
        }
    }

    public void SetReference(Parameter reference, BoundName name)
    {
        SetText(reference, name.Text);
        reference.State.Content = name;
    }

    public void SetInteger(Parameter integer, long value)
    {
        GuardWrite(integer);
        journal.Edit(integer).Bits = value;
        Written(integer);
    }

    public void SetFloat(Parameter number, double value) => SetInteger(number, BitConverter.DoubleToInt64Bits(value));

    /// <summary>Gives an array a whole new value, which the store then owns.</summary>
    public void SetItems(Parameter array, IndexedArray items)
    {
        GuardWrite(array);
        SetItems(array, items, through: array);
    }

    public void AppendItems(Parameter array, IReadOnlyList<string> additions)
    {
        IndexedArray items = EditItems(array);
        if (array.Has(Attributes.Unique))
        {
            items.AddDistinct(additions);
            DropOtherSpellings(array, items);
        }
        else
        {
            Limits.ArrayLength.Check((long)items.Count + additions.Count);
            for (int i = 0; i < additions.Count; i++)
            {
                items.Add(additions[i]);
            }
        }

        Written(array);
    }

    public void Splice(Parameter array, int start, int count, IReadOnlyList<string> replacement)
    {
        if (start == array.Items.Count)
        {
            AppendItems(array, replacement);
            return;
        }

        EditItems(array).Splice(start, count, replacement);
        ItemsWritten(array);
    }

    public void SetIndex(Parameter array, long index, string item)
    {
        EditItems(array).SetIndex(index, item);
        ItemsWritten(array);
    }

    public void RemoveIndex(Parameter array, long index)
    {
        EditItems(array).RemoveIndex(index);
        Written(array);
    }

    /// <summary>Gives an associative array a whole new value, which the store then owns.</summary>
    public void SetEntries(Parameter association, Association entries)
    {
        GuardWrite(association);
        entries.Generation = journal.Generation;
        journal.Edit(association).Content = entries;
        Written(association);
    }

    public void SetEntry(Parameter association, string key, string value)
    {
        EditEntries(association).Put(key, value);
        Written(association);
        association.State.Special?.EntryChanged?.Invoke(key, value);
    }

    public bool RemoveEntry(Parameter association, string key)
    {
        bool removed = EditEntries(association).Remove(key);
        Written(association);
        association.State.Special?.EntryChanged?.Invoke(key, null);
        return removed;
    }

    /// <summary>Sets the empty value of the parameter's type.</summary>
    public void Clear(Parameter parameter)
    {
        switch (parameter.Kind)
        {
            case ParameterKind.Scalar:
                SetText(parameter, "");
                break;
            case ParameterKind.Array:
                SetItems(parameter, []);
                break;
            case ParameterKind.Association:
                SetEntries(parameter, []);
                break;
            default:
                SetInteger(parameter, 0);
                break;
        }
    }

    private static TypesetException Refused(Parameter parameter) => parameter.Has(Attributes.ReadOnly)
        ? ReadOnlyError(parameter.Name)
        : new(ErrorKind.NotSupported, $"{parameter.Name}: {parameter.State.Special!.Refusal}")
        {
            Target = parameter.Name,
        };

    private IndexedArray Split(string text, Tie tie) =>
        new(IsFolderList(tie) ? FolderLists.Split(text) : text.Split(tie.Separator[0]));

    private void DropDuplicates(Parameter array, IndexedArray items)
    {
        items.RemoveDuplicates();
        DropOtherSpellings(array, items);
    }

    // Of a tied pair, the half that is assigned decides whether duplicates go.
    private void SetItems(Parameter array, IndexedArray items, Parameter through)
    {
        if (array is { Tie: not null, State.Content: IndexedArray old })
        {
            items.TakeOriginsFrom(old, array.Origin, writer.Here);
        }

        if (through.Has(Attributes.Unique))
        {
            DropDuplicates(array, items);
        }

        items.Generation = journal.Generation;
        journal.Edit(array).Content = items;

        // Where only the scalar of a built-in pair is set, assigning to it leaves the array unset.
        bool staysUnset = !array.Exists && through.Exists;
        Written(array);
        array.State.Presence = staysUnset ? Presence.Unset : Presence.Set;
    }

    private IndexedArray EditItems(Parameter array)
    {
        GuardWrite(array);
        IndexedArray items = array.Items;
        ref ParameterState state = ref journal.Edit(array);
        if (items.Generation != journal.Generation && journal.IsOpen)
        {
            state.Content = items = items.Clone();
            items.Generation = journal.Generation;
        }

        if (state.Tie is not null)
        {
            items.TrackOrigins(state.Origin, writer.Here);
        }

        return items;
    }

    private Association EditEntries(Parameter association)
    {
        GuardWrite(association);
        Association entries = association.Entries;
        ref ParameterState state = ref journal.Edit(association);
        if (entries.Generation != journal.Generation && journal.IsOpen)
        {
            state.Content = entries = new Association(entries) { Generation = journal.Generation };
        }

        return entries;
    }

    private void ItemsWritten(Parameter array)
    {
        if (array.Has(Attributes.Unique))
        {
            DropDuplicates(array, (IndexedArray)array.State.Content!);
        }

        Written(array);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Written(Parameter parameter)
    {
        ref ParameterState state = ref parameter.State;
        state.Presence = Presence.Set;

        // The test spares a loop from storing a reference on each pass.
        Origin here = writer.Here;
        if (here.Line != state.Origin.Line || !ReferenceEquals(here.Path, state.Origin.Path))
        {
            state.Origin = here;
        }

        if ((state.Attributes & Attributes.Export) != 0 || state.Tie is not null || state.Special is not null)
        {
            Propagate(parameter);
        }
    }

    private void Propagate(Parameter parameter)
    {
        Parameter exported = parameter;
        if (parameter.Tie is { } tie)
        {
            exported = tie.Scalar;
            ref ParameterState scalar = ref journal.Edit(exported);
            (scalar.Content, scalar.Presence, scalar.Origin) = (null, Presence.Set, parameter.Origin);
        }

        ExportAnew(exported);
        parameter.State.Special?.Assigned?.Invoke(parameter);
    }
}
