using System.Globalization;

namespace Typeset.Core.Errors;

/// <summary>The messages that each shell words in its own way. The defaults are bash's.</summary>
internal sealed record Wording
{
    /// <summary>Whether the file or name at fault follows the cause, instead of leading it.</summary>
    public bool PutsSubjectLast { get; init; }

    public string NotAnIdentifier { get; init; } = "`{0}': not a valid identifier";

    public string NotSet { get; init; } = "unbound variable";

    public string UnexpectedToken { get; init; } = "syntax error near unexpected token `{0}'";

    /// <summary>Null where the end is reported as a token like any other.</summary>
    public string? UnexpectedEnd { get; init; } = "syntax error: unexpected end of file";

    public string UnknownOption { get; init; } = "{0}: invalid option";

    public string OptionLacksValue { get; init; } = "{0}: option requires an argument";

    /// <summary>For <c>getopts</c>, of a sign and a letter.</summary>
    public string ScriptOptionUnknown { get; init; } = "illegal option -- {1}";

    public string ScriptOptionLacksValue { get; init; } = "option requires an argument -- {1}";

    public string MissingBracket { get; init; } = "missing `]'";

    public string UnaryOperatorExpected { get; init; } = "{0}: unary operator expected";

    public static string Fill(string message, params object[] words) =>
        string.Format(CultureInfo.InvariantCulture, message, words);

    public string WithSubject(string cause, string subject) =>
        PutsSubjectLast ? $"{cause}: {subject}" : $"{subject}: {cause}";
}
