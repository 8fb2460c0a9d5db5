namespace Typeset.Core.Execution.State;

/// <summary>What one command leaves for the statements around it.</summary>
internal struct CommandState
{
    public Flow Flow;

    /// <summary>The simple command now starting has a pipe or a redirection of its own on descriptor 0.</summary>
    public bool HasOwnInput;

    /// <summary>How many more loops a <c>break</c> or <c>continue</c> leaves.</summary>
    public int LoopsToLeave;

    /// <summary>The status of its last command substitution, which becomes an assignment's.</summary>
    public int SubstitutionStatus;
}
