using Typeset.Core.Options;
using Typeset.Core.Syntax;

namespace Typeset.Core.Expansion;

/// <summary><c>$(...)</c>.</summary>
internal sealed class CommandPiece(Expander expander, CommandPart part, bool isQuoted) : Piece
{
    private Func<string>? run;
    private AliasTable? aliases = part.Reading?.Aliases;

    public override string Text()
    {
        DataOnly.RefuseCommands(expander);
        if (part.Reading is { } reading && expander.Grammar.ActiveAliases is { } active && active != aliases)
        {
            Block body = new Parser(reading.Text.ToString(), expander.Grammar, reading.Line).ParseAll();
            (run, aliases) = (expander.Commands.PrepareSubstitution(body), active);
        }

        return (run ??= expander.Commands.PrepareSubstitution(part.Body))();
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
