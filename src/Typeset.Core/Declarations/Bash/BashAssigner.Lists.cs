using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations.Bash;

// Lists in parentheses.
internal sealed partial class BashAssigner
{
    private void AssignList(Parameter parameter, Operand value, bool append)
    {
        bool wasSet = MakeList(parameter, value is MapOperand ? ParameterKind.Association : ParameterKind.Array).IsSet;
        try
        {
            Fill(parameter, value, append);
        }
        catch (TypesetException) when (!wasSet && parameter is { Kind: ParameterKind.Array, Items.Count: 0 })
        {
            Store.MarkValueless(parameter);
            throw;
        }
    }

    private void Fill(Parameter parameter, Operand value, bool append)
    {
        IReadOnlyList<KeyedItem>? keyed = (value as KeyedOperand)?.Entries;
        if (parameter.Kind == ParameterKind.Association)
        {
            AssignEntries(parameter, keyed is [{ Key: not null }, ..] ? keyed : Pairs(value), append);
        }
        else if (keyed is null && !parameter.Has(Attributes.Arithmetic | Attributes.Casing)
            && (append || !parameter.Has(Attributes.Unique)))
        {
            ClearUnless(append, parameter);
            Store.AppendItems(parameter, value.AsItems);
        }
        else
        {
            ClearUnless(append, parameter);
            AssignIndexes(parameter, keyed ?? [.. value.AsItems.Select(item => new KeyedItem(null, item))]);
        }
    }

    private static List<KeyedItem> Pairs(Operand value)
    {
        List<string> words = value is KeyedOperand keyed
            ? [.. keyed.Entries.Select(entry => entry.Key is null ? entry.Value : $"[{entry.Key}]={entry.Value}")]
            : [.. value.AsItems];
        return [.. Enumerable.Range(0, (words.Count + 1) / 2)
            .Select(i => new KeyedItem(words[2 * i], words.ElementAtOrDefault((2 * i) + 1) ?? ""))];
    }

    private void ClearUnless(bool append, Parameter list)
    {
        if (!append || !list.IsSet)
        {
            Store.Clear(list);
        }
    }

    private void AssignIndexes(Parameter array, IReadOnlyList<KeyedItem> entries)
    {
        long next = array.Items.LastIndex + 1;
        foreach (KeyedItem entry in entries)
        {
            long index = entry.Key is null ? next : Host.Calculator.Evaluate(entry.Key).Integer;
            index += index < 0 && entry.Key is not null ? array.Items.LastIndex + 1 : 0;
            if (index < 0 || entry.Key == "")
            {
                Host.Report(BadSubscript($"[{entry.Key}]"));
                continue;
            }

            SetIndex(array, index, entry.Value, entry.Append);
            next = unchecked(index + 1);
        }
    }

    private void AssignEntries(Parameter association, IReadOnlyList<KeyedItem> entries, bool append)
    {
        // A whole assignment takes effect only at its end, so there [key]+= adds to the value from before it.
        Association? replacement = append ? null : [];
        Store.Revive(association);
        foreach (KeyedItem entry in entries)
        {
            if (string.IsNullOrEmpty(entry.Key))
            {
                Host.Report(entry.Key is null
                    ? new TypesetException(ErrorKind.InvalidSubscript,
                        $"{association.Name}: must use subscript when assigning associative array")
                    : BadSubscript("[\"\"]"));
                continue;
            }

            if (replacement is null)
            {
                SetEntry(association, entry.Key!, entry.Value, entry.Append);
            }
            else
            {
                replacement.Put(
                    entry.Key!,
                    Prepare(association, entry.Append ? association.Entries.At(entry.Key!) : null, entry.Value));
            }
        }

        if (replacement is not null)
        {
            Store.SetEntries(association, replacement);
        }
    }
}
