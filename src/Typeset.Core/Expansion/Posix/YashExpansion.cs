using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Posix;

/// <summary>
/// In yash <c>$array</c> is all its elements, as <c>$@</c> is, and subscripts count from 1 and take ranges.
/// </summary>
internal sealed class YashExpansion(Expander expander, ParameterPart part, bool isQuoted)
    : PosixExpansion(expander, part, isQuoted)
{
    public override Expanded Fetch()
    {
        Expanded value = FetchPositional() ?? Parameter switch
        {
            not { IsSet: true } => Expanded.Unset(),
            { Kind: ParameterKind.Array } array => Expanded.Of(array.Items),
            { Kind: ParameterKind.Association } association => Expanded.Of(association.Entries),
            { } scalar => Expanded.Of(scalar.Unpadded()),
        };
        Subscript? subscript = Part.Subscripts.Count > 0 ? Part.Subscripts[0] : null;
        value.IsSeparate = Part.Name != "*" && subscript?.Source != "*";
        if (subscript is null || subscript.IsAll || (!value.IsSet && subscript.Source != "#"))
        {
            return value;
        }

        long size = SizeOf(value);
        if (subscript.Source == "#")
        {
            return Expanded.Of(NumberText.Integer(size));
        }

        long first = Position(subscript, size);
        long last = subscript.End is null ? first : Position(subscript.End, size);
        int start = (int)Math.Min(size, Math.Max(0, first - 1));
        int end = (int)Math.Min(size, last);
        return value.Items is { } items
            ? value.Become(CompiledSlice.Range(items, start, end))
            : value.Become(Expander.Lengths.Slice(value.Text, start, end));
    }

    private long Position(Subscript subscript, long size)
    {
        long index = new ArithmeticWord(Expander, subscript.Index).Evaluate().Integer;
        return index < 0 ? Math.Max(0, size + index + 1) : index;
    }
}
