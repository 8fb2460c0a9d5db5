namespace Typeset.Core.Expansion;

internal sealed class ArithmeticPiece(Expander expander, ArithmeticWord expression, bool isQuoted) : Piece
{
    public ArithmeticWord Expression { get; } = expression;

    public override string Text() => expander.Calculator.Format(Expression.Evaluate());

    public override Expanded Evaluate() => isQuoted ? Expanded.Of(Text()) : Expanded.Of([Text()]);

    public override void Emit(WordBuilder builder)
    {
        if (isQuoted || builder.IsSingle || expander.Rules.KeepsArithmeticWhole)
        {
            builder.Append(Text(), Force.Plain);
        }
        else
        {
            builder.Append(FieldSplitter.Split(expander, Expanded.Of(Text())), isQuoted: false, isPattern: false);
        }
    }
}
