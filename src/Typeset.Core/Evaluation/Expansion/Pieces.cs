using Typeset.Core.Evaluation.Steps;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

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
    public virtual string? TextUnlessNumber(out long number) => Text() is var text && Arithmetic.Number.TryParsePlain(text, out number) ? null : text;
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

/// <summary><c>$name</c>, the commonest piece. It takes a scalar or a number itself, and leaves the rest to the dialect.</summary>
internal sealed class NamePiece(Shell shell, ParameterPart part, bool isQuoted) : Piece
{
    private readonly int position = ParameterExpansion.PositionOf(part.Name);
    private Slot slot = new(part.Name);

    private ParameterExpansion General => field ??= shell.Dialect.Compile(shell, part, isQuoted);

    private bool StaysOneField => isQuoted || !shell.Options[Option.ShWordSplit | Option.GlobSubst];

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

    public override string? TextUnlessNumber(out long number)
    {
        if (position == 0 && shell.Store.Top(ref slot) is { Kind: ParameterKind.Integer, IsPlain: true, Base: 0, Integer: >= 0 } integer && !integer.Has(Attributes.Padding))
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
            return position <= shell.Runtime.Positional.Count ? shell.Runtime.Positional[position - 1] : null;
        }

        Parameter? parameter = shell.Store.Top(ref slot);
        return parameter is not { IsSet: true, IsList: false } || parameter.Has(Attributes.Reference) ? null
            : shell.IsZsh ? Presentation.Expand(parameter, shell.Options)
            : parameter.Unpadded();
    }
}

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

internal sealed class CommandPiece(Shell shell, Block body, bool isQuoted) : Piece
{
    private Step Step => field ??= shell.Compile(body);

    public override string Text()
    {
        Runtime runtime = shell.Runtime;
        if (runtime.DataDepth > 0)
        {
            throw new TypesetException(ErrorKind.NotData, "a command substitution in a value is never run");
        }

        BufferOutput output = new();
        runtime.SubstitutionStatus = Scripts.InSubshell(shell, Run, output, "cmdsubst");
        runtime.Status = shell.Options.Dialect is DialectName.Zsh or DialectName.Bash ? runtime.SubstitutionStatus : runtime.Status;
        return shell.IsZsh ? output.Text.TrimEnd('\n') : output.Text.Replace("\0", "").TrimEnd('\n');
    }

    public override Expanded Evaluate()
    {
        Expanded value = Expanded.Of(Text());
        return isQuoted ? value : FieldSplitter.Split(shell, value.Become(value.Text == "" ? [] : [value.Text]));
    }

    public override void Emit(WordBuilder builder) => builder.Append(builder.IsSingle ? Expanded.Of(Text()) : Evaluate(), isQuoted, shell.Options[Option.GlobSubst]);

    private void Run()
    {
        shell.Options[Option.ErrExit] &= shell.Options.Dialect != DialectName.Bash;
        shell.Runtime.Status = body.Statements.Count == 0 ? 0 : shell.Runtime.Status;

        // $(<file) is the file's content.
        if (body.Statements is [Redirected { Body: SimpleCommand { Words: [], Assignments: [] }, Redirections: [{ Operator: "<", Descriptor: null }] } reading])
        {
            new RedirectedStep(shell, reading, new ActionStep(shell, () => shell.Write(shell.Runtime.Descriptors.Input!.ReadToEnd()))).Run();
        }
        else
        {
            Step.Run();
        }
    }
}
