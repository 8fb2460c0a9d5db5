using Typeset.Core.Declarations.Bash;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Expansion.Posix;

/// <summary>bash's parameter expansion: sparse arrays from 0, namerefs, indirection and slices.</summary>
internal sealed class BashExpansion(Shell shell, ParameterPart part, bool isQuoted) : PosixExpansion(shell, part, isQuoted)
{
    private readonly BashSubscript? subscript = part.Subscripts.Count > 0 ? new(shell, part.Subscripts[0]) : null;
    private ArithmeticWord? offset;
    private ArithmeticWord? length;

    // The parameter that the last fetch ended at, for the transformations that show its attributes.
    private Parameter? fetched;

    public override Expanded Fetch()
    {
        if (Part.Operation is NamesWithPrefix names)
        {
            return List([.. Shell.Store.All(name => name.StartsWith(Part.Name, StringComparison.Ordinal)).Where(found => found.IsSet).Select(found => found.Name)], names.Separate);
        }

        return !Part.IsIndirect ? FetchDirect()
            : subscript is { IsAll: true } && Part.Operation is null ? Keys()
            : subscript is null && Parameter is { IsSet: true } reference && reference.Has(Attributes.Reference) ? Expanded.Of(Resolve()?.Label)
            : FetchReferenced(IndirectName());
    }

    protected override Expanded Measure(Expanded value) => Expanded.Of(NumberText.Integer(value.IsList ? value.Count : LengthOf(value.Text)));

    protected override Expanded Apply(Operation operation, Expanded value) => operation switch
    {
        NamesWithPrefix => value,
        Slice slice => ApplySlice(value, slice),
        Transform transform => BashTransforms.Apply(Shell, value, transform.Letter, fetched),
        ChangeCase change => value.Map(Shell.Runtime, BashTransforms.CaseChanger(change, change.Pattern.Parts.Count == 0 ? null : PatternOf(change.Pattern))),
        _ => base.Apply(operation, value),
    };

    // An unquoted & stands for the match.
    protected override Func<string, string> Replacer(CompiledWord word)
    {
        string marked = Tildes.ExpandStart(Shell, word.Marked());
        List<string> pieces = [];
        for (int start = 0, end; start <= marked.Length; start = end + 1)
        {
            end = Marks.FindUnquoted(marked, "&", start);
            pieces.Add(Pattern.Unescape(marked.Substring(start, end - start)));
        }

        return match => Texts.Join(match, pieces);
    }

    protected override void AssignFallback(string text)
    {
        if (subscript is null || Part.IsIndirect)
        {
            Shell.Assign(Part.IsIndirect ? IndirectName() : Part.Name, text);
        }
        else
        {
            new BashElement(Shell, Part.Name, subscript).Assign(text, append: false);
        }
    }

    private static Expanded List(IReadOnlyList<string> items, bool isSeparate)
    {
        Expanded list = Expanded.Of(items);
        (list.IsSeparate, list.IsSet) = (isSeparate, items.Count > 0);
        return list;
    }

    private Referent? Resolve() => ((BashAssigner)Shell.Assigner).References.Resolve(Part.Name, Parameter);

    private string IndirectName() => FetchDirect() is { IsSet: true } name ? name.Join(" ")
        : subscript is not null || PositionOf(Part.Name) > 0 || Parameter is not null ? ""
        : throw new TypesetException(ErrorKind.InvalidSubstitution, $"{Label}: invalid indirect expansion") { Target = Part.Name };

    private Expanded FetchReferenced(string reference)
    {
        using DataOnly dataOnly = new(Shell.Runtime);
        BashExpansion referenced = (BashExpansion)Referenced(reference, out bool isWhole);
        Expanded value = isWhole ? referenced.FetchDirect()
            : reference == "" && !FetchDirect().IsSet ? Expanded.Unset()
            : throw new TypesetException(ErrorKind.InvalidName, $"{reference}: invalid variable name") { Target = reference };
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
            return Expanded.Of(subscript is null ? BashSubscript.FirstOf(parameter) : subscript.Read(fetched, Part.Name, mustBeValid: Part.IsLength && parameter is not null));
        }

        bool isSeparate = (subscript?.Source ?? Part.Name) == "@";
        return parameter?.Kind switch
        {
            null => List([], isSeparate),
            ParameterKind.Array => List(parameter.Items, isSeparate),
            ParameterKind.Association when Part.IsLength => Expanded.Of(parameter.Entries),
            ParameterKind.Association => List(BashKeyOrder.Of(parameter.Entries).ConvertAll(key => parameter.Entries[key]), isSeparate),
            _ => Part.Operation is Slice ? Expanded.Of(parameter.Unpadded()) : List([parameter.Unpadded()], isSeparate),
        };
    }

    private Expanded Keys() => List(BashTransforms.KeysOf(Resolve() is { Subscript: null } referent ? referent.Parameter : null), subscript!.Source == "@");

    private Expanded ApplySlice(Expanded value, Slice slice)
    {
        long start = (offset ??= new ArithmeticWord(Shell, slice.Offset)).Evaluate().Integer;
        long? count = slice.Length is null ? null : (length ??= new ArithmeticWord(Shell, slice.Length)).Evaluate().Integer;
        IReadOnlyList<string>? items = Part.Name is "@" or "*" ? [Shell.Runtime.ArgumentZero, .. value.Items!] : value.Items;
        IndexedArray? array = items as IndexedArray;

        // The highest index may be the highest number, so its successor needs a wider type.
        decimal size = array is not null ? array.LastIndex + 1m : items?.Count ?? LengthOf(value.Text);
        decimal from = start < 0 ? size + start : fetched?.Kind == ParameterKind.Association && items is not null ? Math.Max(0, start - 1) : start;
        if (from < 0 || from > size)
        {
            return items is null ? value.Become("") : value.Become([]);
        }

        start = (long)from;
        long end = (long)Math.Min(long.MaxValue, count is null ? size : count < 0 ? size + count.Value : Math.Min(size, from + count.Value));
        if (count < 0 && (items is not null || end < start))
        {
            throw new TypesetException(ErrorKind.InvalidSubstitution, $"{NumberText.Integer(count.Value)}: substring expression < 0");
        }

        int first = array?.PositionOf(start) is { } position ? position < 0 ? ~position : position : (int)start;
        return items is null
            ? value.Become(Shell.Runtime.Lengths.Slice(value.Text, start, end))
            : value.Become(Zsh.ZshSubscript.Range(items, first, first + (int)Math.Min(items.Count - first, count ?? int.MaxValue)));
    }
}
