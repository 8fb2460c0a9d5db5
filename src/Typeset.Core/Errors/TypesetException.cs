namespace Typeset.Core.Errors;

/// <summary>The only failure that the core reports. The message has the shell's wording, without a location.</summary>
internal sealed class TypesetException(ErrorKind kind, string message) : Exception(message)
{
    public ErrorKind Kind { get; } = kind;

    /// <summary>The parameter or operand at fault, where there is one.</summary>
    public string? Target { get; init; }

    /// <summary>The line at fault, counted from 1; zero while unknown.</summary>
    public int Line { get; set; }

    /// <summary>The builtin that the shell names in front of the message, if any.</summary>
    public string? Command { get; set; }

    /// <summary>
    /// The whole line as the shell prints it, fixed before the failure leaves the function or file where it arose.
    /// </summary>
    public string? Located { get; set; }

    /// <summary>Whether it has been shown, and is now only unwinding what it stops.</summary>
    public bool IsReported { get; set; }

    /// <summary>It arose while a pattern was matched against file names.</summary>
    public bool IsOfGlob { get; set; }

    /// <summary>Whether the script ends even in a dialect that goes on after most failures.</summary>
    public bool EndsScript { get; set; }

    /// <summary>
    /// Whether bash gives up the script's own line, and not only that of the <c>eval</c> or sourced file it is in.
    /// </summary>
    public bool EndsOutermostLine { get; set; }

    /// <summary>
    /// A limit or a refusal to leave data behind goes past every boundary, or a script could try again without end.
    /// </summary>
    public bool EndsEverything => Kind is ErrorKind.LimitExceeded or ErrorKind.NotData;

    /// <summary>Whether a command that catches it may let the script go on.</summary>
    public bool CanSurvive => !EndsEverything && !EndsScript;

    /// <summary>The message, after the name of the builtin that failed.</summary>
    public string MessageWithCommand => Command is null ? Message : $"{Command}: {Message}";

    /// <summary>A failure whose message starts with the name at fault.</summary>
    public static TypesetException About(string name, ErrorKind kind, string cause) =>
        new(kind, $"{name}: {cause}") { Target = name };

    public static TypesetException Unsupported(string construct) =>
        new(ErrorKind.NotSupported, $"{construct} is not supported") { EndsScript = true };
}
