namespace Typeset;

/// <summary>Exactly what a script wrote, its status, and what it changed.</summary>
public sealed class TypesetResult
{
    internal TypesetResult(string output, string error, int exitCode, IReadOnlyList<TypesetChange> changes)
    {
        Output = output;
        Error = error;
        ExitCode = exitCode;
        Changes = changes;
    }

    public string Output { get; }

    public string Error { get; }

    public int ExitCode { get; }

    /// <summary>In the order of their names.</summary>
    public IReadOnlyList<TypesetChange> Changes { get; }
}
