using Typeset.Core.Syntax;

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

    /// <summary>The command now running, which is kept only while the process has traps.</summary>
    public Statement? Current;

    /// <summary>The failure that it passes on has run the ERR trap already.</summary>
    public bool HasTrappedFailure;

    /// <summary>The script is ending by <c>exit</c>, and not by a failure.</summary>
    public bool HasExited;

    /// <summary>The last function ended by <c>return</c>. It is kept only while the process has traps.</summary>
    public bool HasReturned;
}
