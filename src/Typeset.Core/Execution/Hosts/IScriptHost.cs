using Typeset.Core.Platform;

namespace Typeset.Core.Execution.Hosts;

/// <summary>Where one call from the host sends its results, and how it is stopped.</summary>
internal interface IScriptHost
{
    Output Output { get; }

    /// <summary>What scripts and programs write to descriptor 2.</summary>
    Output ErrorText { get; }

    CancellationToken Stop { get; }

    string Folder { get; }

    /// <summary>
    /// Takes a failure that was bound for <see cref="ErrorText"/>, with the line that the shell would print.
    /// </summary>
    void Fail(TypesetException error, string located);

    void Warn(string message);

    void Note(string message);

    /// <summary>The host's own functions, each with its body, for <c>typeset -f</c>.</summary>
    IReadOnlyList<KeyValuePair<string, string>> Functions();
}
