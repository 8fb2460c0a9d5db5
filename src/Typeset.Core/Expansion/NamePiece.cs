using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Expansion;

/// <summary>
/// <c>$name</c>, the commonest piece. It takes a scalar or a number itself, and leaves the rest to the dialect.
/// </summary>
internal sealed class NamePiece(Expander expander, ParameterPart part, bool isQuoted) : Piece
{
    private readonly int position = ParameterExpansion.PositionOf(part.Name);
    private Slot slot = new(part.Name);

    private ParameterExpansion General => field ??= expander.Compile(part, isQuoted);

    private bool StaysOneField =>
        isQuoted || !(expander.Options[Option.ShWordSplit] || expander.Options[Option.GlobSubst]);

    public override string Text() => Simple() ?? General.Text();

    public override Expanded Evaluate() => General.Evaluate();

    public override void Emit(WordBuilder builder)
    {
        if (StaysOneField && builder.SplitsAll != true && Simple() is { } text)
        {
            builder.Append(text, isQuoted ? Force.Quoted : Force.Plain);
        }
        else
        {
            General.Emit(builder);
        }
    }

    public override bool TryAddField(List<string> fields)
    {
        string? text = StaysOneField ? Simple() : null;
        if (text is not null && (isQuoted || text != ""))
        {
            fields.Add(text);
        }

        return text is not null;
    }

    public override string? PlainText() =>
        StaysOneField && (position > 0 || expander.Store.Top(ref slot) is { IsPlain: true }) ? Simple() : null;

    public override string? TextUnlessNumber(out long number)
    {
        if (position == 0
            && expander.Store.Top(ref slot)
                is { Kind: ParameterKind.Integer, IsPlain: true, Base: 0, Integer: >= 0 } integer
            && !integer.Has(Attributes.Padding))
        {
            number = integer.Integer;
            return null;
        }

        return base.TextUnlessNumber(out number);
    }

    private string? Simple()
    {
        if (position > 0)
        {
            return expander.PositionalAt(position);
        }

        Parameter? parameter = expander.Store.Top(ref slot);
        if (parameter is not { IsSet: true, IsList: false } || parameter.Has(Attributes.Reference))
        {
            return null;
        }

        return expander.Rules.AppliesAttributesOnRead
            ? Presentation.Expand(parameter, expander.Options)
            : parameter.Unpadded();
    }
}
