using Typeset.Core.Arithmetic;
using Typeset.Core.Syntax;

namespace Typeset.Core.Expansion;

/// <summary>A compiled part of a word.</summary>
internal abstract class Piece
{
    public static void Compile(Expander expander, IReadOnlyList<WordPart> parts, bool isQuoted, List<Piece> pieces)
    {
        Limits.EnsureStack();
        foreach (WordPart part in parts)
        {
            if (part is DoubleQuotedPart { Parts.Count: > 0 } quoted)
            {
                Compile(expander, quoted.Parts, isQuoted: true, pieces);
            }
            else
            {
                pieces.Add(Compile(expander, part, isQuoted));
            }
        }
    }

    public static Piece Compile(Expander expander, WordPart part, bool isQuoted) => part switch
    {
        LiteralPart literal => new LiteralPiece(expander, literal.Text, isQuoted),
        QuotedPart quoted => new LiteralPiece(expander, quoted.Text, isQuoted: true),
        ParameterPart { IsBare: true, Subscripts.Count: 0, Name.Length: > 0 } name =>
            new NamePiece(expander, name, isQuoted),
        ParameterPart parameter => expander.Compile(parameter, isQuoted),
        CommandPart command => new CommandPiece(expander, command, isQuoted),
        ProcessPart process => new ProcessPiece(expander, process),
        ArithmeticPart arithmetic =>
            new ArithmeticPiece(expander, new ArithmeticWord(expander, arithmetic.Expression), isQuoted),
        FaultyPart fault => new FaultyPiece(fault),
        DoubleQuotedPart { Parts: [{ } only] } => Compile(expander, only, isQuoted: true),
        _ => new QuotedPiece(new CompiledWord(expander, new Word(((DoubleQuotedPart)part).Parts, ""), isQuoted: true)),
    };

    /// <summary>Its result where the word stays one text.</summary>
    public abstract string Text();

    public abstract void Emit(WordBuilder builder);

    /// <summary>Its result as the inner part of a nested expansion.</summary>
    public virtual Expanded Evaluate() => Expanded.Of(Text());

    /// <summary>A short cut for a word that is this piece alone. If it declines, it has evaluated nothing.</summary>
    public virtual bool TryAddField(List<string> fields) => false;

    /// <summary>Its text, if reading it has no effect and no later step can split or expand it; else null.</summary>
    public virtual string? PlainText() => null;

    /// <summary>
    /// Its result if that is a number with no sign, which arithmetic can take without parsing it; else its text.
    /// </summary>
    public virtual string? TextUnlessNumber(out long number)
    {
        string text = Text();
        return Number.TryParsePlain(text, out number) ? null : text;
    }
}

internal sealed class LiteralPiece(Expander expander, string text, bool isQuoted) : Piece
{
    public static void Emit(Expander expander, WordBuilder builder, string text, bool isQuoted)
    {
        if (builder.SplitsAll == true
            && !isQuoted
            && FieldSplitter.Split(expander, Expanded.Of(text)) is { IsList: true } fields)
        {
            builder.Append(fields, isQuoted: false, isPattern: true);
        }
        else
        {
            builder.Append(text, isQuoted ? Force.Quoted : Force.Source);
        }
    }

    public override string Text() => text;

    public override string? PlainText() => isQuoted || !(Marks.MayExpand(text) || text == "=") ? text : null;

    public override void Emit(WordBuilder builder) => Emit(expander, builder, text, isQuoted);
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
