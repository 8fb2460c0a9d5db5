namespace Typeset.Core.Execution.State;

/// <summary>
/// Why the statements now running must be left. Each is a flag and not an exception, as loops and returns are hot.
/// </summary>
internal enum Flow
{
    Normal,
    Continue,
    Break,
    Return,
    Exit,

    /// <summary>NO_EXEC has been set, so the rest of the script is only read.</summary>
    NoExec,
}
