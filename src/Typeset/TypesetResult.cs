namespace Typeset;

/// <summary>Exactly what a script wrote, and its status.</summary>
public sealed class TypesetResult
{
    internal TypesetResult(string output, string error, int exitCode)
    {
        Output = output;
        Error = error;
        ExitCode = exitCode;
    }

    public string Output { get; }

    public string Error { get; }

    public int ExitCode { get; }
}
