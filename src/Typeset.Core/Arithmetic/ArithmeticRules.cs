namespace Typeset.Core.Arithmetic;

/// <summary>Where the shells' arithmetic differs. Each dialect sets these in its own file.</summary>
internal sealed record ArithmeticRules
{
    public bool HasFloats { get; init; }

    /// <summary>A whole float is shown as <c>2.</c>, so that it reads back as a float.</summary>
    public bool ShowsPointOfWholeFloat { get; init; }

    /// <summary><c>Inf</c> and <c>NaN</c> are numbers, not names.</summary>
    public bool HasFloatConstants { get; init; }

    public bool TakesNegativeExponents { get; init; }

    public bool HasAsciiNamesOnly { get; init; }

    /// <summary><c>$</c>, <c>?</c> and <c>#</c> are operands, and <c>#</c> also gives a character's code.</summary>
    public bool HasSignOperands { get; init; }

    public bool HasFunctions { get; init; }

    /// <summary>
    /// <c>[#16]</c> chooses the result's base, and so does a constant that is assigned to a new integer.
    /// </summary>
    public bool HasOutputBases { get; init; }

    /// <summary>
    /// <c>0b1</c>, <c>1_000</c>, <c>[8]7</c>, a base with leading zeros, and a name right after a number.
    /// </summary>
    public bool HasLooseConstants { get; init; }

    public int HighestBase { get; init; } = 64;

    /// <summary>
    /// A constant that is too large keeps the digits that fit, with a warning, instead of wrapping round.
    /// </summary>
    public bool TruncatesLongConstants { get; init; }

    /// <summary><c>--</c> is a decrement even where no name is beside it, and never two signs.</summary>
    public bool DoubleSignAlwaysSteps { get; init; }

    /// <summary>Between <c>?</c> and <c>:</c>, a comma or an assignment needs parentheses.</summary>
    public bool HasTightConditional { get; init; }

    public bool IgnoresSubscriptOfNumber { get; init; }

    /// <summary>An element that is missing is 0 even under <c>set -u</c>.</summary>
    public bool MissingElementIsEmpty { get; init; }

    /// <summary>Under <c>set -u</c>, a missing name is an ordinary failure, and not the end of the script.</summary>
    public bool SurvivesUnsetName { get; init; }
}
