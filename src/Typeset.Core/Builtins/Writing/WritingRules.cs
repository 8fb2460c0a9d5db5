using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Writing;

/// <summary>Where <c>echo</c> and <c>printf</c> differ between the shells.</summary>
internal sealed record WritingRules
{
    public required EscapeStyle EchoEscapes { get; init; }

    public required EscapeStyle FormatEscapes { get; init; }

    /// <summary>Those in the argument of <c>%b</c>.</summary>
    public required EscapeStyle ArgumentEscapes { get; init; }

    /// <summary>The letters that end a directive.</summary>
    public required string Conversions { get; init; }

    /// <summary>C's letters for the size of a number, which are passed over.</summary>
    public string LengthLetters { get; init; } = "";

    /// <summary>For <c>%q</c>, whose argument may be missing.</summary>
    public Func<string?, string> Quote { get; init; } = argument => BashQuoting.Printf(argument ?? "");

    public bool TakesNoOptions { get; init; }

    public bool FormatMayStartWithDash { get; init; }

    /// <summary><c>%2$s</c>.</summary>
    public bool NumbersArguments { get; init; }

    /// <summary>A numeric argument is arithmetic, not a C constant.</summary>
    public bool EvaluatesNumbers { get; init; }

    /// <summary>Widths count characters, not bytes.</summary>
    public bool MeasuresCharacters { get; init; }

    /// <summary><c>%c</c> gives a whole character, not its first byte.</summary>
    public bool TakesWholeCharacter { get; init; }

    /// <summary><c>%n</c> counts the earlier uses of the format too.</summary>
    public bool CountsAllRounds { get; init; }

    /// <summary>
    /// <c>-v</c> assigns as any assignment does, NULs too, and gives an array an element for each round.
    /// </summary>
    public bool AssignsFreely { get; init; }
}
