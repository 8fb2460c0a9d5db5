using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Bash;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Posix;

/// <summary>bash's parameter expansion: sparse arrays from 0, namerefs, indirection and slices.</summary>
internal sealed class BashExpansion(Expander expander, ParameterPart part, bool isQuoted)
    : PosixExpansion(expander, part, isQuoted)
{
    private readonly BashSubscript? subscript = part.Subscripts.Count > 0 ? new(expander, part.Subscripts[0]) : null;
    private CompiledSlice? bounds;
    private ReplacementTemplate? template;

    // The parameter that the last fetch ended at, for the transformations that show its attributes.
    private Parameter? fetched;

    public override Expanded Fetch()
    {
        if (Part.Operation is NamesWithPrefix names)
        {
            IEnumerable<Parameter> matching =
                Expander.Store.All(name => name.StartsWith(Part.Name, StringComparison.Ordinal));
            return Listed(
                [.. matching.Where(found => found.IsSet).Select(found => found.Name)], names.Separate, gap: "");
        }

        return Part.IsIndirect ? FetchIndirect() : FetchDirect();
    }

    protected override Expanded Measure(Expanded value) => Expanded.Of(NumberText.Integer(SizeOf(value)));

    protected override Expanded Apply(Operation operation, Expanded value) => operation switch
    {
        NamesWithPrefix => value,
        Slice slice => ApplySlice(value, slice),
        Transform transform => BashTransforms.Apply(Expander, value, transform.Letter, fetched),
        ChangeCase { Pattern.Parts: [] } change => value.MapUnits(Expander, BashTransforms.CaseChanger(change, null)),
        ChangeCase change => value.MapUnits(Expander, BashTransforms.CaseChanger(change, PatternOf(change.Pattern))),
        _ => base.Apply(operation, value),
    };

    protected override Func<string, string> Replacer(Word word) => Expander.Options[Option.PatsubReplacement]
        ? (template ??= new(Expander, word)).Expand()
        : base.Replacer(word);

    protected override void AssignFallback(string text)
    {
        if (subscript is null || Part.IsIndirect)
        {
            Expander.Assign(Part.IsIndirect ? IndirectName() : Part.Name, text);
        }
        else
        {
            new BashElement(Expander, Part.Name, subscript).Assign(text, append: false);
        }
    }

    private static Expanded List(IReadOnlyList<string> items, bool isSeparate)
    {
        Expanded list = Expanded.Of(items);
        list.IsSeparate = isSeparate;
        list.IsSet = items.Count > 0;
        return list;
    }

    private static TypesetException NegativeLength(long length) =>
        new(ErrorKind.InvalidSubstitution, $"{NumberText.Integer(length)}: substring expression < 0");

    // With an empty IFS, the names or keys of an unquoted star are one word, unlike elements.
    private Expanded Listed(List<string> names, bool isSeparate, string gap) =>
        isSeparate || IsQuoted || Expander.Separators != ""
            ? List(names, isSeparate)
            : Expanded.Of(Texts.Join(gap, names));

    private Referent? Resolve() => ((BashAssigner)Expander.Assigner).References.Resolve(Part.Name, Parameter);

    private Expanded FetchIndirect()
    {
        if (subscript is { IsAll: true } && Part.Operation is null)
        {
            Parameter? array = Resolve() is { Subscript: null } referent ? referent.Parameter : null;
            return Listed(BashTransforms.KeysOf(array), isSeparate: subscript.Source == "@", gap: " ");
        }

        // Of a nameref, ${!name} gives the name that it refers to.
        bool isReference = subscript is null
            && Parameter is { IsSet: true } parameter
            && parameter.Has(Attributes.Reference);
        return isReference ? Expanded.Of(Resolve()?.Label) : FetchReferenced(IndirectName());
    }

    private string IndirectName()
    {
        if (FetchDirect() is { IsSet: true } name)
        {
            return name.Join(" ");
        }

        return subscript is not null || PositionOf(Part.Name) > 0 || Parameter is not null
            ? ""
            : throw new TypesetException(
                ErrorKind.InvalidSubstitution, $"{Label}: invalid indirect expansion")
            { Target = Part.Name };
    }

    private Expanded FetchReferenced(string reference)
    {
        using DataOnly dataOnly = new(Expander);
        BashExpansion referenced = (BashExpansion)Referenced(reference, out bool isWhole);
        if (!isWhole && (reference != "" || FetchDirect().IsSet))
        {
            throw new TypesetException(ErrorKind.InvalidName, $"{reference}: invalid variable name")
            {
                Target = reference,
            };
        }

        Expanded value = isWhole ? referenced.FetchDirect() : Expanded.Unset();
        fetched = referenced.fetched;
        return value;
    }

    private Expanded FetchDirect()
    {
        if (FetchPositional() is { } positional)
        {
            return positional;
        }

        Referent? referent = Resolve();
        if (referent?.Subscript is not null && subscript is null)
        {
            return FetchReferenced(referent.Value.Label);
        }

        fetched = referent?.Subscript is null ? referent?.Parameter : null;
        Parameter? parameter = fetched is { IsSet: true } ? fetched : null;
        if (subscript is not { IsAll: true } && Part.Name is not ("@" or "*"))
        {
            bool mustBeValid = Part.IsLength && parameter is not null;
            return Expanded.Of(
                subscript is null ? BashSubscript.FirstOf(parameter) : subscript.Read(fetched, Part.Name, mustBeValid));
        }

        bool isSeparate = (subscript?.Source ?? Part.Name) == "@";
        return parameter?.Kind switch
        {
            null => List([], isSeparate),
            ParameterKind.Array => List(parameter.Items, isSeparate),
            ParameterKind.Association when Part.IsLength => Expanded.Of(parameter.Entries),
            ParameterKind.Association =>
                List(BashKeyOrder.Of(parameter.Entries).ConvertAll(key => parameter.Entries[key]), isSeparate),
            _ => Part.Operation is Slice ? Expanded.Of(parameter.Unpadded()) : List([parameter.Unpadded()], isSeparate),
        };
    }

    private Expanded ApplySlice(Expanded value, Slice slice)
    {
        bounds ??= new(Expander, slice);
        (long offset, long? length) = bounds.Evaluate();
        IReadOnlyList<string>? items = Part.Name is "@" or "*"
            ? [Expander.Host.ArgumentZero, .. value.Items!]
            : value.Items;
        return items is null
            ? value.Become(SliceText(value.Text, offset, length))
            : value.Become(SliceList(items, offset, length));
    }

    private string SliceText(string text, long offset, long? length)
    {
        long size = LengthOf(text);
        long start = offset < 0 ? size + offset : offset;
        if (start < 0 || start > size)
        {
            return "";
        }

        long end = CompiledSlice.End(start, length, size);
        return end >= start ? Expander.Lengths.Slice(text, start, end) : throw NegativeLength(length!.Value);
    }

    // The offset is an index, which a sparse array may lack; the length counts elements.
    private IReadOnlyList<string> SliceList(IReadOnlyList<string> items, long offset, long? length)
    {
        IndexedArray? array = items as IndexedArray;

        // The highest index may be the highest number, so its successor needs a wider type.
        decimal size = array is not null ? array.LastIndex + 1m : items.Count;
        decimal start = offset switch
        {
            < 0 => size + offset,
            > 0 when fetched?.Kind == ParameterKind.Association => offset - 1,
            _ => offset,
        };
        if (start < 0 || start > size)
        {
            return [];
        }

        if (length < 0)
        {
            throw NegativeLength(length.Value);
        }

        int position = array?.PositionOf((long)start) ?? (int)start;
        int first = position < 0 ? ~position : position;
        return CompiledSlice.Range(items, first, (int)CompiledSlice.End(first, length, items.Count));
    }
}
