using Typeset.Core.Arithmetic;
using Typeset.Core.Syntax;

namespace Typeset.Core.Evaluation.Expansion;

/// <summary>A compiled part of a word.</summary>
internal abstract class Piece
{
    public static void Compile(Shell shell, IReadOnlyList<WordPart> parts, bool isQuoted, List<Piece> pieces)
    {
        Limits.EnsureStack();
        foreach (WordPart part in parts)
        {
            if (part is DoubleQuotedPart { Parts.Count: > 0 } quoted)
            {
                Compile(shell, quoted.Parts, isQuoted: true, pieces);
            }
            else
            {
                pieces.Add(Compile(shell, part, isQuoted));
            }
        }
    }

    public static Piece Compile(Shell shell, WordPart part, bool isQuoted) => part switch
    {
        LiteralPart literal => new LiteralPiece(shell, literal.Text, isQuoted),
        QuotedPart quoted => new LiteralPiece(shell, quoted.Text, isQuoted: true),
        ParameterPart { IsBare: true, Subscripts.Count: 0, Name.Length: > 0 } name => new NamePiece(shell, name, isQuoted),
        ParameterPart parameter => shell.Dialect.Compile(shell, parameter, isQuoted),
        CommandPart command => new CommandPiece(shell, command.Body, isQuoted),
        ArithmeticPart arithmetic => new ArithmeticPiece(shell, new ArithmeticWord(shell, arithmetic.Expression), isQuoted),
        FaultyPart fault => new FaultyPiece(fault),
        DoubleQuotedPart { Parts: [{ } only] } => Compile(shell, only, isQuoted: true),
        _ => new QuotedPiece(new CompiledWord(shell, new Word(((DoubleQuotedPart)part).Parts, ""), isQuoted: true)),
    };

    /// <summary>Its result where the word stays one text.</summary>
    public abstract string Text();

    public abstract void Emit(WordBuilder builder);

    /// <summary>Its result as the inner part of a nested expansion.</summary>
    public virtual Expanded Evaluate() => Expanded.Of(Text());

    /// <summary>A short cut for a word that is this piece alone. If it declines, it has evaluated nothing.</summary>
    public virtual bool TryAddField(List<string> fields) => false;

    /// <summary>Its result if that is a number with no sign, which arithmetic can take without parsing it; else its text.</summary>
    public virtual string? TextUnlessNumber(out long number)
    {
        string text = Text();
        return Number.TryParsePlain(text, out number) ? null : text;
    }
}

internal sealed class LiteralPiece(Shell shell, string text, bool isQuoted) : Piece
{
    public static void Emit(Shell shell, WordBuilder builder, string text, bool isQuoted)
    {
        if (builder.SplitsAll == true && !isQuoted && FieldSplitter.Split(shell, Expanded.Of(text)) is { IsList: true } fields)
        {
            builder.Append(fields, isQuoted: false, isPattern: true);
        }
        else
        {
            builder.Append(text, isQuoted ? Force.Quoted : Force.Source);
        }
    }

    public override string Text() => text;

    public override void Emit(WordBuilder builder) => Emit(shell, builder, text, isQuoted);
}

/// <summary>Double quotes round several parts, or none, where they must stand as one piece.</summary>
internal sealed class QuotedPiece(CompiledWord word) : Piece
{
    public override string Text() => word.Text();

    public override void Emit(WordBuilder builder) => word.Emit(builder);
}

internal sealed class FaultyPiece(FaultyPart fault) : Piece
{
    public override string Text() => throw new TypesetException(fault.Kind, fault.Message);

    public override void Emit(WordBuilder builder) => Text();
}
