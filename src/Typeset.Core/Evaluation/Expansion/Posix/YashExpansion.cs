using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Expansion.Posix;

/// <summary>In yash <c>$array</c> is all its elements, as <c>$@</c> is, and subscripts count from 1 and take ranges.</summary>
internal sealed class YashExpansion(Shell shell, ParameterPart part, bool isQuoted) : PosixExpansion(shell, part, isQuoted)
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

        long size = value.IsList ? value.Count : LengthOf(value.Text);
        if (subscript.Source == "#")
        {
            return Expanded.Of(NumberText.Integer(size));
        }

        long first = Position(subscript, size);
        (long start, long end) = (Math.Min(size, Math.Max(0, first - 1)), Math.Min(size, subscript.End is null ? first : Position(subscript.End, size)));
        return value.Items is { } items ? value.Become([.. items.Skip((int)start).Take((int)Math.Max(0, end - start))]) : value.Become(Shell.Runtime.Lengths.Slice(value.Text, start, end));
    }

    private long Position(Subscript subscript, long size) => new ArithmeticWord(Shell, subscript.Index).Evaluate().Integer is var index && index < 0 ? Math.Max(0, size + index + 1) : index;
}
