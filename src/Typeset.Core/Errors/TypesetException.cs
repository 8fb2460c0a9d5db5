namespace Typeset.Core.Errors;

/// <summary>The only failure that the core reports. The message has the shell's wording, without a location.</summary>
internal sealed class TypesetException(ErrorKind kind, string message) : Exception(message)
{
    public ErrorKind Kind { get; } = kind;

    /// <summary>The parameter or operand at fault, where there is one.</summary>
    public string? Target { get; init; }

    /// <summary>The line at fault, counted from 1; zero while unknown.</summary>
    public int Line { get; set; }
}
