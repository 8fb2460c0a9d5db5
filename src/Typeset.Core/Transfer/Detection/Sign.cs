namespace Typeset.Core.Transfer.Detection;

/// <summary>What one line says of its text's format. Of two that point different ways, the later here wins.</summary>
[Flags]
internal enum Sign
{
    None = 0,

    /// <summary>Has a <c>~</c> or a <c>\n</c>, which keep the shell's reading in either format.</summary>
    Kept = 1,

    /// <summary>Plain text, which a shell would load without some of its characters.</summary>
    Plain = 2,

    /// <summary>A shell's reading is the likelier of two.</summary>
    Doubtful = 4,

    /// <summary>The value is in a shell's syntax.</summary>
    Shell = 8,

    /// <summary>No shell could load it.</summary>
    NotShell = 16,

    /// <summary>It is a statement, or a line of a shell's listing.</summary>
    Code = 32,
}
