using Typeset.Core.Arithmetic;
using Typeset.Core.Declarations.Zsh;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>An element, a range or a substring as the target of a zsh assignment.</summary>
internal sealed class ZshElement(Expander expander, string name, Subscript syntax) : Subscripted
{
    private readonly ZshSubscript subscript = new(expander, syntax);
    private readonly ParameterStore store = expander.Store;
    private Slot slot = new(name);

    private ZshAssigner Assigner => (ZshAssigner)expander.Assigner;

    private Parameter? Holder => store.Top(ref slot) is var named && named?.Has(Attributes.Reference) == true
        ? Assigner.Through(named)
        : named;

    public override void Assign(string text, bool append)
    {
        if (Holder is { Kind: ParameterKind.Association } association)
        {
            SetEntry(association, Key(), text, append);
        }
        else
        {
            Assign(Resolve(), new TextOperand(text), append);
        }
    }

    public override void Assign(Operand value, bool append)
    {
        if (value.AsText is { } text)
        {
            Assign(text, append);
        }
        else if (Holder?.Kind == ParameterKind.Association)
        {
            throw SliceOfAssociation();
        }
        else
        {
            Assign(Resolve(), value, append);
        }
    }

    public override void Unset()
    {
        Parameter parameter = Holder!;
        if (parameter.Kind == ParameterKind.Association)
        {
            // unset takes the key just as it stands.
            store.RemoveEntry(parameter, syntax.Source);
        }
        else if (parameter.IsNumeric)
        {
            string message = $"{name}: invalid element for unset";
            throw new TypesetException(ErrorKind.InvalidSubscript, message) { Command = "unset", Target = name };
        }
        else if (Resolve() is { } bounds
            && (!parameter.IsList || (bounds.Start >= -1 && bounds.Start <= parameter.Items.Count)))
        {
            Assign(bounds, new TextOperand(""), append: false);
        }
    }

    public override IElement Locate()
    {
        if (Holder is { Kind: ParameterKind.Association } association)
        {
            string key = subscript.Key();
            return new LocatedElement(() => Entries(association)?.At(key), text =>
                SetEntry(association, key, text, append: false));
        }

        if (subscript.Search is 'i' or 'I' || subscript.IsAll || syntax.End is not null)
        {
            return new LocatedElement(ReadSelection, text => Assign(text, append: false));
        }

        Bounds bounds = Resolve();
        return new LocatedElement(() => Read(bounds), text => Assign(bounds, new TextOperand(text), append: false));
    }

    private static Association? Entries(Parameter parameter) =>
        parameter.Kind == ParameterKind.Association ? parameter.Entries : null;

    // From the first position that is replaced to the first that is kept, counted from 0. Appending replaces nothing,
    // after the end.
    private static (long From, long To) Span(Bounds bounds, long size, bool append)
    {
        long from = Math.Max(0, bounds.Start < 0 ? size + bounds.Start : bounds.Start - 1);
        long to = Math.Max(0, bounds.End < 0 ? size + bounds.End + 1 : bounds.End);
        return (append ? to : from, to);
    }

    private TypesetException Error(ErrorKind kind, string cause) => new(kind, $"{name}: {cause}") { Target = name };

    private TypesetException InvalidRange() =>
        Error(ErrorKind.InvalidSubscript, "assignment to invalid subscript range");

    private TypesetException SliceOfAssociation() =>
        Error(ErrorKind.InvalidSubscript, "attempt to set slice of associative array");

    private string Key()
    {
        if (subscript.Search != '\0' || subscript.IsAll)
        {
            throw SliceOfAssociation();
        }

        return syntax.Source != ""
            ? subscript.Key()
            : throw new TypesetException(ErrorKind.InvalidName, $"not an identifier: {name}[]") { Target = name };
    }

    private void SetEntry(Parameter association, string key, string text, bool append) =>
        store.SetEntry(
            association, key, Assigner.ElementFor(association, text, append ? association.Entries.At(key) : null));

    private Expanded Value() => Holder switch
    {
        not { IsSet: true } => Expanded.Of(Array.Empty<string>()),
        { Kind: ParameterKind.Array } array => Expanded.Of(array.Items),
        { Kind: ParameterKind.Association } => Expanded.Of(""),
        { } scalar => Expanded.Of(scalar.Unpadded()),
    };

    private Bounds Resolve() =>
        syntax.Source != "" ? subscript.Resolve(Value()) : throw Error(ErrorKind.InvalidSubscript, "invalid subscript");

    private string? ReadSelection() =>
        subscript.Select(Value(), FlagSet.None(expander)) is { IsSet: true } found ? found.Join(" ") : null;

    private string? Read(Bounds bounds)
    {
        Expanded value = Value();
        long size = value.Items?.Count ?? expander.Lengths.Count(value.Text);
        (long from, long to) = Span(bounds, size, append: false);
        if (value.Items is not { } items)
        {
            return expander.Lengths.Slice(value.Text, from, to);
        }

        return from < to && from < size ? items[(int)from] : null;
    }

    private void Assign(Bounds bounds, Operand value, bool append)
    {
        Limits.ArrayLength.Check(Holder is { Exists: true, IsList: false } ? 0 : bounds.Start);
        bool isInvalid = bounds is { Start: 0, End: 0 };
        if (isInvalid && expander.Host.IsCalledByHost)
        {
            throw InvalidRange();
        }

        Parameter parameter = Assigner.FindOrCreateArray(ref slot);
        if (value is KeyedOperand keyed)
        {
            if (!parameter.IsList)
            {
                throw ZshAssigner.KeysWithoutList(name);
            }

            value = new ListOperand(Assigner.Place(keyed, append ? parameter.Items.Clone() : []));
            append = false;
        }

        ParameterStore.GuardWrite(parameter);
        if (isInvalid && (parameter.IsList || (value.AsText is not null && !(append && parameter.IsNumeric))))
        {
            throw InvalidRange();
        }

        if (parameter.Kind == ParameterKind.Array)
        {
            AssignItems(parameter, bounds, value, append);
        }
        else
        {
            string text = value.AsText
                ?? throw Error(ErrorKind.TypeMismatch, "attempt to assign array value to non-array");
            AssignSubstring(parameter, bounds, text, append);
        }

        Assigner.ExportChangedIfAll(parameter);
    }

    private void AssignItems(Parameter array, Bounds bounds, Operand value, bool append)
    {
        IndexedArray items = array.Items;
        if (append && value.AsText is null && items.Count + bounds.End is < 0 and long end)
        {
            // From before the first element, zsh counts back from the end a second time.
            bounds = bounds with { Start = end == -1 ? 1 : end + 1, End = end };
            append = false;
        }

        (long from, long to) = Span(bounds, items.Count, append);
        Limits.ArrayLength.Check(from);

        // After the whole array, text is a new element.
        if (append && bounds is not { Start: 1, End: -1 } && value.AsText is { } addition)
        {
            int last = (int)Math.Max(0, to - 1);
            store.Splice(
                array,
                last,
                to > 0 ? 1 : 0,
                [Assigner.ElementFor(array, addition, to > 0 && last < items.Count ? items[last] : null)]);
        }
        else
        {
            int count = (int)Math.Max(0, Math.Min(to, items.Count) - from);
            store.Splice(array, (int)from, count, Assigner.ElementsFor(array, value.AsItems));
        }
    }

    private void AssignSubstring(Parameter scalar, Bounds bounds, string text, bool append)
    {
        if (scalar.IsNumeric && append)
        {
            throw new TypesetException(
                ErrorKind.TypeMismatch, "attempt to add to slice of a numeric variable")
            { Target = name };
        }

        if (scalar.IsNumeric)
        {
            Assigner.SetScalar(scalar, text);
            return;
        }

        TextLengths lengths = expander.Lengths;
        string old = scalar.Text;

        // Appending just before the start replaces the first character.
        (long from, long to) = append && bounds.End == -lengths.Count(old) - 1
            ? (0, 1)
            : Span(bounds, lengths.Count(old), append);
        string joined = Texts.Join("", [lengths.Slice(old, 0, from), text, lengths.Slice(old, to, long.MaxValue)]);
        store.SetText(scalar, lengths.CountsBytes ? Utf8Text.Normalize(joined) : joined);
    }
}
