namespace Typeset.Core.Errors;

/// <summary>Unwinds shell code that a signal would have ended, up to the edge of its subshell or script.</summary>
internal sealed class KilledException(int signal) : Exception
{
    public int Status => 128 + signal;

    /// <summary>It was meant for the script itself, and passes through its subshells.</summary>
    public bool EndsScript { get; init; }
}
