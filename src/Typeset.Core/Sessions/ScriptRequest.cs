using Typeset.Core.Execution.Hosts;
using Typeset.Core.Options;

namespace Typeset.Core.Sessions;

/// <summary>Code to run: text, the file at an absolute path, or a function.</summary>
internal sealed record ScriptRequest
{
    public string? Text { get; init; }

    public string? Path { get; init; }

    public string? Function { get; init; }

    public DialectName? Dialect { get; init; }

    public IReadOnlyList<string>? Arguments { get; init; }

    public HostLinks Links { get; init; } = HostLinks.None;

    /// <summary>It sees no local of its caller's, and makes none.</summary>
    public bool Global { get; init; }

    /// <summary>All that it changes ends with its caller's scope.</summary>
    public bool Local { get; init; }

    /// <summary>The result is to list the parameters that it changes.</summary>
    public bool ListsChanges { get; init; }

    /// <summary>It runs as a new shell would, on a copy of the environment.</summary>
    public bool Isolated { get; init; }

    /// <summary>It runs as a start-up file of an interactive shell. A file with the name of one always does.</summary>
    public bool Interactive { get; init; }

    /// <summary>It is read for what it leaves in the session, so its end is not the shell's.</summary>
    public bool IsSourced { get; init; }
}

/// <summary>What a script leaves for the host to act on.</summary>
/// <param name="Folder">Where it ended up, if it changed folder.</param>
/// <param name="Defined">The functions that it defined.</param>
internal sealed record ScriptResult(int Status, string? Folder, IReadOnlyList<string> Defined)
{
    public IReadOnlyList<VariableChange> Changes { get; init; } = [];

    /// <summary>Null unless its changes end with a scope.</summary>
    public LocalLoad? Load { get; init; }
}
