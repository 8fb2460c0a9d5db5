using System.Text.RegularExpressions;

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

    /// <summary>Where its value is in the text, with its quotes. Without a value, that is after its name.</summary>
    public (int Start, int End) Span { get; init; }

    /// <summary>Why it may not be what its author meant. Like a fault, it repeats no part of the value.</summary>
    public string? Doubt { get; init; }

    /// <summary>Why it cannot be read.</summary>
    public Fault? Fault { get => field ?? (Value?.IndexOf('\0') >= 0 ? Fault.Nul : null); init; }

    /// <summary>Whether a line that looks like <c>NAME=</c> is more likely the end of a key in Base64.</summary>
    /// <param name="followsStray">The line before it is a word with no = sign.</param>
    public static bool EndsBase64(string line, bool followsStray) => line.Length % 4 == 0
        && Regex.IsMatch(line, @"^(?=.*[a-z])(?=.*[A-Z])[A-Za-z0-9+/]+" + (followsStray ? "==?$" : "==$"));
}

internal sealed record Fault(ErrorKind Kind, string Cause)
{
    public static readonly Fault OpenQuote = new(ErrorKind.InvalidSyntax, "a quote is never closed");
    public static readonly Fault Nul = new(ErrorKind.InvalidSyntax, "the value has a NUL, which no program can get");
    public static readonly Fault BadKey = new(ErrorKind.InvalidName, "a key is empty, or has a = or a NUL in it");

    /// <summary>Whether a shell might read the line as its author meant.</summary>
    public bool MayBeShellCode => this != OpenQuote && this != Nul;
}
