using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>A word ready to be expanded in any of the ways that its place calls for.</summary>
internal sealed class CompiledWord
{
    private readonly Expander expander;
    private readonly Piece[] pieces = [];
    private readonly bool mayHaveTilde;
    private readonly LateSteps lateSteps = LateSteps.Braces | LateSteps.Files;

    // The word, if its braces are to be expanded before anything else.
    private readonly Word? braced;

    // The pattern of a word that is all literal text, with the syntax that it was compiled for.
    private (PatternOptions Syntax, Pattern? Pattern) known;

    /// <param name="isQuoted">The word is within double quotes, or is treated so, like a here-document.</param>
    public CompiledWord(Expander expander, Word word, bool isQuoted = false)
    {
        this.expander = expander;
        Constant = word.Parts switch
        {
            [] => "",
            [LiteralPart literal] when isQuoted || literal.Text == "[" || !Marks.MayExpand(literal.Text) =>
                literal.Text,
            [QuotedPart quoted] => quoted.Text,
            _ => null,
        };
        if (Constant is not null)
        {
            IsConstantQuoted = isQuoted || word.Parts is [QuotedPart];
            return;
        }

        List<Piece> compiled = [];
        mayHaveTilde = !isQuoted && word.Parts.Any(MayHaveTilde);
        bool checksTildes = mayHaveTilde && expander.Rules.TildeNeedsWrittenName;
        Piece.Compile(expander, checksTildes ? QuoteOpenTildes(word.Parts) : word.Parts, isQuoted, compiled);
        pieces = [.. compiled];
        if (expander.Rules.ExpandsBracesFirst && word.Literal is null)
        {
            lateSteps = LateSteps.Files;
            braced = EarlyBraces.AppliesTo(word) ? word : null;
        }
    }

    /// <summary>The text, if no expansion can change it.</summary>
    public string? Constant { get; }

    /// <summary>The word's only piece, if it has just one.</summary>
    public Piece? Only => pieces.Length == 1 ? pieces[0] : null;

    private bool IsConstantQuoted { get; }

    public static CompiledWord[] CompileAll(Expander expander, IReadOnlyList<Word> words) =>
        [.. words.Select(word => new CompiledWord(expander, word))];

    public static List<string> Fields(CompiledWord[] words) => Fields(words, new(words.Length));

    /// <summary>Fills a list of the caller's, in which a failure leaves the fields that came before it.</summary>
    public static List<string> Fields(CompiledWord[] words, List<string> fields)
    {
        bool needsOneMatch = words.Length > 0 && words[0].expander.Options[Option.CshNullGlob];
        return needsOneMatch ? FieldsWithOneMatch(words, fields, words[0].expander.State) : AllFields(words, fields);
    }

    /// <summary>One text, with no splitting and no file names.</summary>
    public string Text()
    {
        switch (pieces.Length)
        {
            case 0:
                return Constant ?? "";
            case 1:
                return pieces[0].Text();
            case 2:
                return Texts.Concat(pieces[0].Text(), pieces[1].Text());
            default:
                string[] texts = new string[pieces.Length];
                long length = 0;
                for (int i = 0; i < texts.Length; i++)
                {
                    texts[i] = pieces[i].Text();
                    length += texts[i].Length;
                    Limits.ValueLength.Check(length);
                }

                return string.Concat(texts);
        }
    }

    /// <summary>The same, with tildes expanded as in an assignment.</summary>
    public string Value() => mayHaveTilde ? Pattern.Unescape(Tildes.ExpandValue(expander, Marked())) : Text();

    /// <summary>The same, with only a first tilde expanded.</summary>
    public string TextWithHome() => mayHaveTilde ? Pattern.Unescape(ExpandHome(Marked())) : Text();

    /// <summary>
    /// An operand of <c>[[ ]]</c> or <c>case</c>, whose start expands as that of a command's word does.
    /// </summary>
    public string Operand() => mayHaveTilde ? Pattern.Unescape(Tildes.ExpandStart(expander, Marked())) : Text();

    /// <summary>One marked text, as the source of a pattern.</summary>
    public string Marked()
    {
        if (Constant is not null)
        {
            return IsConstantQuoted ? Marks.Quote(Constant) : Constant;
        }

        WordBuilder builder = WordBuilder.Rent(expander, null);
        Emit(builder);
        return builder.FinishMarked();
    }

    public Pattern AsPattern(PatternOptions extra = PatternOptions.None)
    {
        PatternOptions syntax = expander.Options.Patterns | extra;
        if (known.Pattern is not null && known.Syntax == syntax)
        {
            return known.Pattern;
        }

        string marked = mayHaveTilde ? ExpandHome(Marked()) : Marked();
        Pattern pattern = expander.CompilePattern(expander.Lengths.InUnits(marked), extra);
        if (!mayHaveTilde && Array.TrueForAll(pieces, piece => piece is LiteralPiece) && Characters.IsAscii(marked))
        {
            known = (syntax, pattern);
        }

        return pattern;
    }

    /// <summary>Adds the fields of a command's word.</summary>
    public void AddFields(List<string> fields)
    {
        if (Constant is not null)
        {
            fields.Add(Constant);
        }
        else if (braced is not null && !expander.Options[Option.IgnoreBraces])
        {
            foreach (Word word in EarlyBraces.Expand(expander, braced))
            {
                expander.Checkpoint();
                Limits.ArrayLength.Check(fields.Count);
                new CompiledWord(expander, word).Build(fields, LateSteps.Files);
            }
        }
        else if (!(Only?.TryAddField(fields) ?? TryAddPlainField(fields)))
        {
            Build(fields, lateSteps);
        }
    }

    /// <summary>The word as a value for further expansion: a list only if it holds one or is split.</summary>
    public Expanded Evaluate(bool? splitsAll)
    {
        List<string> fields = [];
        WordBuilder builder = WordBuilder.Rent(expander, fields, lateSteps & LateSteps.Braces);
        builder.SplitsAll = splitsAll;
        Emit(builder);
        bool sawList = builder.SawList;
        builder.Finish();
        Expanded value = sawList || fields.Count > 1 ? Expanded.Of(fields) : Expanded.Of(fields.FirstOrDefault() ?? "");
        value.KeepsEmpty = fields.Count > 0;
        return value;
    }

    public void Emit(WordBuilder builder)
    {
        if (Constant is not null)
        {
            LiteralPiece.Emit(expander, builder, Constant, IsConstantQuoted);
        }

        foreach (Piece piece in pieces)
        {
            piece.Emit(builder);
        }
    }

    private static List<string> AllFields(CompiledWord[] words, List<string> fields)
    {
        foreach (CompiledWord word in words)
        {
            word.AddFields(fields);
        }

        return fields;
    }

    private static List<string> FieldsWithOneMatch(CompiledWord[] words, List<string> fields, ExpansionState state)
    {
        GlobOutcome outer = state.Globs;
        state.Globs = GlobOutcome.NoPattern;
        AllFields(words, fields);
        bool allMissed = state.Globs == GlobOutcome.Missed;
        state.Globs = outer;
        return allMissed ? throw new TypesetException(ErrorKind.FileError, "no match") { IsOfGlob = true } : fields;
    }

    // zsh's "=program" is expanded along with tildes.
    private static bool MayHaveTilde(WordPart part) =>
        part is ParameterPart { Globs: true }
            || (part is LiteralPart { Text: var text } && (text.Contains('~') || text.Contains('=')));

    // Most words of several pieces only join text and scalars.
    private bool TryAddPlainField(List<string> fields)
    {
        const int MostPieces = 8;
        string? text = pieces.Length <= MostPieces ? "" : null;
        for (int i = 0; i < pieces.Length && text is not null; i++)
        {
            text = pieces[i].PlainText() is { } next ? Texts.Concat(text, next) : null;
        }

        if (text is not { Length: > 0 })
        {
            return false;
        }

        fields.Add(text);
        return true;
    }

    private static List<WordPart> QuoteOpenTildes(IReadOnlyList<WordPart> parts) =>
    [
        .. parts.SelectMany(IEnumerable<WordPart> (part, index) =>
            index < parts.Count - 1
            && part is LiteralPart { Text: var text }
            && text.LastIndexOf('~') is >= 0 and int tilde
            && text.Skip(tilde + 1).All(c => Names.IsPart(c) || c is '-' or '+' or '.')
                ? [new LiteralPart(text.Substring(0, tilde)), new QuotedPart(text.Substring(tilde))]
                : [part]),
    ];

    private void Build(List<string> fields, LateSteps steps)
    {
        WordBuilder builder = WordBuilder.Rent(expander, fields, steps);
        Emit(builder);
        builder.Finish();
    }

    private string ExpandHome(string marked) =>
        marked is "~" or ['~', '/', ..] ? Tildes.ExpandStart(expander, marked) : marked;
}
