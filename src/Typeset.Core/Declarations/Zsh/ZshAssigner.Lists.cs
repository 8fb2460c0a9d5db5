using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations.Zsh;

// Arrays and associative arrays.
internal sealed partial class ZshAssigner
{
    private static TypesetException BadPairs() =>
        new(ErrorKind.InvalidArgument, "bad set of key/value pairs for associative array");

    /// <summary>The text to store in an element: in a list of integers, what it evaluates to.</summary>
    /// <param name="old">The element that it is added to, if any.</param>
    public string ElementFor(Parameter list, string text, string? old = null) =>
        list.Has(Attributes.Arithmetic) ? NumberText.Integer(unchecked(IntegerFor(list, old) + IntegerFor(list, text)))
        : old is null ? text
        : Texts.Concat(old, text);

    public IReadOnlyList<string> ElementsFor(Parameter list, IReadOnlyList<string> texts) =>
        list.Has(Attributes.Arithmetic) ? [.. texts.Select(text => ElementFor(list, text))] : texts;

    private long IntegerFor(Parameter list, string? text) =>
        string.IsNullOrEmpty(text) ? 0 : Host.Calculator.EvaluateFor(list, text!).Integer;

    /// <returns>Whether the list became a scalar, which is still to be assigned.</returns>
    private bool AssignScalarToList(Parameter list, string text, bool append)
    {
        if (Options[Option.KshArrays] && list.Kind == ParameterKind.Array)
        {
            Store.Splice(list, 0, 1, [append && list.Items.Count > 0 ? Texts.Concat(list.Items[0], text) : text]);
        }
        else if (Options[Option.KshArrays])
        {
            Store.SetEntry(list, "0", Texts.Concat((append ? list.Entries.At("0") : null) ?? "", text));
        }
        else if (list.Kind == ParameterKind.Array && (append || list.IsSpecial || list.Tie is not null))
        {
            AssignItems(list, new ListOperand([text]), append);
        }
        else
        {
            Store.Reset(list, ParameterKind.Scalar);
            return true;
        }

        return false;
    }

    private static TypesetException NotAnArray(string name) =>
        new(ErrorKind.TypeMismatch, $"{name}: attempt to assign array value to non-array") { Target = name };

    private void AssignItems(Parameter parameter, Operand value, bool append)
    {
        if (parameter.Kind == ParameterKind.Array && append && value is not KeyedOperand)
        {
            Store.AppendItems(parameter, ElementsFor(parameter, value.AsItems));
            ExportChangedIfAll(parameter);
            return;
        }

        if (parameter.Kind != ParameterKind.Array && (parameter.IsSpecial || parameter.Tie is not null))
        {
            throw NotAnArray(parameter.Name);
        }

        IndexedArray start = !append || !parameter.IsSet ? []
            : parameter.IsList ? parameter.Items.Clone()
            : [TextOf(parameter).Text];
        if (parameter.Kind != ParameterKind.Array)
        {
            Store.Reset(
                parameter, ParameterKind.Array, (parameter.Attributes & Attributes.Unique) | SecrecyOf(parameter));
            ExportIfAll(parameter);
        }

        IndexedArray items = value is KeyedOperand keyed
            ? Place(keyed, start)
            : new(start.Count == 0 ? value.AsItems : start.Concat(value.AsItems));
        Store.SetItems(parameter, parameter.Has(Attributes.Arithmetic) ? new(ElementsFor(parameter, items)) : items);
        ExportChangedIfAll(parameter);
    }

    /// <summary>Puts the words of a list with <c>[index]=value</c> among the items given.</summary>
    public IndexedArray Place(KeyedOperand keyed, IndexedArray items)
    {
        long next = items.Count;
        foreach (KeyedItem entry in keyed.Entries)
        {
            next = entry.Key is null ? next : PositionOf(entry.Key);
            Limits.ArrayLength.Check(next);
            int position = (int)next++;
            items.Splice(
                position,
                1,
                [entry.Append && position < items.Count ? Texts.Concat(items[position], entry.Value) : entry.Value]);
        }

        return items;
    }

    private long PositionOf(string index)
    {
        long position = (HasFailed ? 0 : Host.Calculator.Evaluate(index).Integer) - (Options[Option.KshArrays] ? 0 : 1);
        return position >= 0
            ? position
            : throw new TypesetException(
                ErrorKind.InvalidSubscript, $"bad subscript for direct array assignment: {index}");
    }

    private void AssignEntries(Parameter association, Operand value, bool append)
    {
        IReadOnlyList<KeyedItem> entries = value is KeyedOperand keyed ? keyed.Entries : Pairs(value.AsItems);
        if (entries.Any(entry => entry.Key is null))
        {
            throw new TypesetException(ErrorKind.InvalidArgument, "bad [key]=value syntax for associative array");
        }

        if (!append || entries.Count == 0)
        {
            Store.SetEntries(association, append ? new Association(association.Entries) : []);
        }

        foreach (KeyedItem entry in entries)
        {
            string? old = entry.Append ? association.Entries.At(entry.Key!) : null;
            Store.SetEntry(association, entry.Key!, ElementFor(association, entry.Value, old));
        }
    }

    private static List<KeyedItem> Pairs(IReadOnlyList<string> words) =>
        words.Count % 2 == 0
            ? [.. Enumerable.Range(0, words.Count / 2).Select(i => new KeyedItem(words[2 * i], words[(2 * i) + 1]))]
            : throw BadPairs();
}
