using Typeset.Core.Syntax;

namespace Typeset.Core.Expansion;

/// <summary>Where the shells' words differ. Each dialect sets these in its own file.</summary>
internal sealed record ExpansionRules
{
    /// <summary>Compiles <c>${...}</c>, given whether it is within double quotes.</summary>
    public required Func<Expander, ParameterPart, bool, ParameterExpansion> CompileParameter { get; init; }

    /// <summary>Compiles <c>name[subscript]</c> as something to assign or unset.</summary>
    public required Func<Expander, string, Subscript, Subscripted> CompileElement { get; init; }

    /// <summary>Padding, case and bases act when a parameter is read, not when it is assigned.</summary>
    public bool AppliesAttributesOnRead { get; init; }

    /// <summary>Under <c>set -u</c>, a missing name is an ordinary failure, and not the end of the script.</summary>
    public bool SurvivesUnsetName { get; init; }

    /// <summary>Where <c>$@</c> must become one text, <c>IFS</c> joins it as it does <c>$*</c>.</summary>
    public bool JoinsEveryListByIfs { get; init; }

    /// <summary><c>"${x-$@}"</c> makes no word if there are no arguments.</summary>
    public bool QuotedFallbackMayVanish { get; init; }

    public bool ReplacesEmptyMatches { get; init; }

    /// <summary>In a value that acts as a pattern, a backslash before an ordinary character is itself.</summary>
    public bool BackslashQuotesOnlySpecials { get; init; }

    /// <summary>The result of <c>$(( ))</c> is never split.</summary>
    public bool KeepsArithmeticWhole { get; init; }

    /// <summary>In arithmetic, what an expansion puts in a subscript is expanded once more.</summary>
    public bool ExpandsSubscriptsAgain { get; init; }

    /// <summary>A separator at the end starts an empty field, instead of only ending the one before.</summary>
    public bool LastSeparatorMakesField { get; init; }

    /// <summary>A blank that <c>IFS</c> has twice in a row counts as any other character.</summary>
    public bool DoubledBlankIsPlainSeparator { get; init; }

    /// <summary>The words of an associative array are expanded as those of any array are.</summary>
    public bool SplitsAssociationWords { get; init; }

    /// <summary><c>[k]={a,b}</c> gives two words, which then have no key.</summary>
    public bool ExpandsBracesBeforeKeys { get; init; }

    /// <summary>Braces are expanded before substitution, so <c>{1..$n}</c> does not count.</summary>
    public bool ExpandsBracesFirst { get; init; }

    /// <summary>The parameter <c>GLOBIGNORE</c> takes names out of what a pattern matches.</summary>
    public bool HasGlobIgnore { get; init; }

    /// <summary>Where folders get a slash after their names, so do links to them.</summary>
    public bool MarksLinksToFolders { get; init; }

    public bool KeepsEmptyBraceWords { get; init; }

    /// <summary>
    /// In <c>{1..9..-02}</c> the step's zeros pad too, its sign reverses the result, and it cannot be 0.
    /// </summary>
    public bool BraceStepShapesResult { get; init; }

    /// <summary><c>{x..y}</c> takes any two characters but no step, instead of letters with a step.</summary>
    public bool BracesSpanAnyCharacters { get; init; }

    /// <summary>A tilde is expanded in any word that starts with <c>name=</c>.</summary>
    public bool ExpandsTildeAfterName { get; init; }

    /// <summary>A tilde stays as it is if a quotation or an expansion follows it before any slash.</summary>
    public bool TildeNeedsWrittenName { get; init; }

    /// <summary>The name after a tilde may be quoted, may be a parameter's, and under NOMATCH must exist.</summary>
    public bool HasNamedFolders { get; init; }
}
