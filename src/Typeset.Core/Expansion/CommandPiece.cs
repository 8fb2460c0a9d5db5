using Typeset.Core.Options;
using Typeset.Core.Syntax;

namespace Typeset.Core.Expansion;

/// <summary><c>$(...)</c>.</summary>
internal sealed class CommandPiece(Expander expander, Block body, bool isQuoted) : Piece
{
    private Func<string> Run => field ??= expander.Commands.PrepareSubstitution(body);

    public override string Text()
    {
        DataOnly.RefuseCommands(expander);
        return Run();
    }

    public override Expanded Evaluate()
    {
        Expanded value = Expanded.Of(Text());
        return isQuoted ? value : FieldSplitter.Split(expander, value.Become(value.Text == "" ? [] : [value.Text]));
    }

    public override void Emit(WordBuilder builder) =>
        builder.Append(
            builder.IsSingle ? Expanded.Of(Text()) : Evaluate(), isQuoted, expander.Options[Option.GlobSubst]);
}

/// <summary><c>&lt;(...)</c>, <c>&gt;(...)</c> and <c>=(...)</c>.</summary>
internal sealed class ProcessPiece(Expander expander, ProcessPart part) : Piece
{
    public override string Text()
    {
        DataOnly.RefuseCommands(expander);
        return expander.Commands.SubstituteProcess(part);
    }

    public override void Emit(WordBuilder builder) => builder.Append(Text(), Force.Quoted);
}
