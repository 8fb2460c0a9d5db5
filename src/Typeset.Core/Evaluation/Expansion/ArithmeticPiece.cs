namespace Typeset.Core.Evaluation.Expansion;

internal sealed class ArithmeticPiece(Shell shell, ArithmeticWord expression, bool isQuoted) : Piece
{
    public ArithmeticWord Expression { get; } = expression;

    public override string Text() => shell.Calculator.Format(Expression.Evaluate());

    public override Expanded Evaluate() => isQuoted ? Expanded.Of(Text()) : Expanded.Of([Text()]);

    public override void Emit(WordBuilder builder)
    {
        if (isQuoted || builder.IsSingle || shell.IsZsh)
        {
            builder.Append(Text(), Force.Plain);
        }
        else
        {
            builder.Append(FieldSplitter.Split(shell, Expanded.Of(Text())), isQuoted: false, isPattern: false);
        }
    }
}
