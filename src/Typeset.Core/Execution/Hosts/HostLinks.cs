using Typeset.Core.Platform;

namespace Typeset.Core.Execution.Hosts;

/// <summary>What a host may give a script besides a place for its results.</summary>
internal sealed record HostLinks
{
    public static readonly HostLinks None = new();

    /// <summary>Its standard input; null for that of the host's process.</summary>
    public string? Input { get; init; }

    /// <summary>Null unless the process's own descriptors lead to the user.</summary>
    public IHostConsole? Console { get; init; }

    /// <summary>Null if the script sees none.</summary>
    public IHostCommands? Commands { get; init; }

    /// <summary>Null unless the host's own user may not do everything either.</summary>
    public Permissions? Permissions { get; init; }

    /// <summary>
    /// The host wants all of the text, so none goes to the terminal, and jobs that may add to it are awaited.
    /// </summary>
    public bool KeepsText { get; init; }
}

internal interface IHostConsole
{
    /// <summary>
    /// Whether what is written to descriptor 1 or 2 would only be shown, so that it may go there directly.
    /// </summary>
    bool OnlyShows(int descriptor);
}
