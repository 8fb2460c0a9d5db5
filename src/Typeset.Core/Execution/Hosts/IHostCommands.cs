using Typeset.Core.Platform;

namespace Typeset.Core.Execution.Hosts;

/// <summary>
/// The host's own commands, which shell code reaches by a name that is nothing else. Only its thread may ask.
/// </summary>
internal interface IHostCommands
{
    bool Has(string name);

    /// <summary>
    /// Whether a call lives on its input, and so gets it even where nothing was piped to it directly.
    /// </summary>
    bool NeedsInput(IReadOnlyList<string> words);

    /// <returns>Its status, and the folder that it ended in.</returns>
    (int Status, string Folder) Run(HostCommandCall call);
}

/// <param name="Process">The one that calls, whose parameters the command must see.</param>
/// <param name="Input">Null if it gets none.</param>
internal sealed record HostCommandCall(
    ShellProcess Process, IReadOnlyList<string> Words, string? Input, Output Output, Output ErrorText);
