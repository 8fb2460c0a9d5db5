namespace Typeset.Core.Platform;

internal interface IProgramRunner
{
    /// <summary>
    /// Runs a program to its end and gives its status. Output is written as it arrives, on the calling thread.
    /// If the run is stopped or fails, the program and its children are ended. Failure to start is a <see cref="ErrorKind.FileError"/>.
    /// </summary>
    int Run(ProgramRequest request, CancellationToken stop);
}

/// <summary>
/// <see cref="Arguments"/> leaves out the program's own name. Without <see cref="Input"/>, the program shares this process's.
/// </summary>
internal sealed record ProgramRequest(
    string Path,
    IReadOnlyList<string> Arguments,
    IReadOnlyList<KeyValuePair<string, string>> Environment,
    string Folder,
    Input? Input,
    Output Output,
    Output Error)
{
    /// <summary>What the program is told it was called, where the system allows a choice.</summary>
    public string? Name { get; init; }
}
