namespace Typeset.Core.Transfer.Pairs;

/// <summary>One entry of a text that is names and values, and no code: a .env file or a dump.</summary>
/// <param name="Line">Where it starts.</param>
/// <param name="Name">Null if the line has none that is safe to show.</param>
internal sealed record Pair(int Line, string? Name)
{
    /// <summary>Without its quotes, but with its escapes. Null for a name on its own.</summary>
    public string? Value { get; init; }

    /// <summary>The quote that was round the value, if any.</summary>
    public char? Quote { get; init; }

    /// <summary>It starts with <c>export</c>.</summary>
    public bool IsExported { get; init; }

    /// <summary>It as written, from its name to the end of its last line.</summary>
    public string Written { get; init; } = "";

    /// <summary>Why it may not be what its author meant. Like a fault, it repeats no part of the value.</summary>
    public string? Doubt { get; init; }

    /// <summary>Why it cannot be read.</summary>
    public Fault? Fault { get => field ?? (Value?.IndexOf('\0') >= 0 ? Fault.Nul : null); init; }
}

internal sealed record Fault(ErrorKind Kind, string Cause)
{
    public static readonly Fault OpenQuote = new(ErrorKind.InvalidSyntax, "a quote is never closed");
    public static readonly Fault Nul = new(ErrorKind.InvalidSyntax, "the value has a NUL, which no program can get");

    /// <summary>Whether a shell might read the line as its author meant.</summary>
    public bool MayBeShellCode => this != OpenQuote && this != Nul;
}
