using Typeset.Core.Platform;

namespace Typeset.Core.Execution.Hosts;

/// <summary>The host of a call that has nothing to print, such as a cmdlet's. Any failure is thrown.</summary>
internal sealed class SilentHost : IScriptHost
{
    public static readonly SilentHost Instance = new();

    public Output Output { get; } = new NullOutput();

    public Output ErrorText { get; } = new NullOutput();

    public CancellationToken Stop => CancellationToken.None;

    public string Folder => "/";

    public void Fail(TypesetException error, string located) => throw error;

    public void Warn(string message)
    {
    }

    public void Note(string message)
    {
    }

    public IReadOnlyList<KeyValuePair<string, string>> Functions() => [];
}
