using Typeset.Core.Execution;
using Typeset.Core.Execution.Hosts;
using Typeset.Core.Options;

namespace Typeset.Core.Sessions;

/// <summary>A script, as text or as the absolute path of a file.</summary>
internal sealed record ScriptRequest
{
    public string? Text { get; init; }

    public string? Path { get; init; }

    public DialectName? Dialect { get; init; }

    public IReadOnlyList<string>? Arguments { get; init; }

    public HostLinks Links { get; init; } = HostLinks.None;

    /// <summary>It runs as a new shell would, on a copy of the environment.</summary>
    public bool Isolated { get; init; }
}
