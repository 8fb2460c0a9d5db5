using Typeset.Core.Platform;

namespace Typeset.Core.Execution.Hosts;

/// <summary>Stands in for a host that has stopped its script, while the script's traps clean up.</summary>
/// <param name="shown">The process whose text may go to the console; null if there is no console.</param>
internal sealed class StoppedHost(string folder, ShellProcess? shown, CancellationToken stop) : IScriptHost
{
    public Output Output { get; } = shown is null ? new NullOutput() : new ToConsole(shown, 1);

    public Output ErrorText { get; } = shown is null ? new NullOutput() : new ToConsole(shown, 2);

    public CancellationToken Stop => stop;

    public string Folder => folder;

    public void Fail(TypesetException error, string located) => ErrorText.Write(located + "\n");

    public void Warn(string message) => ErrorText.Write(message + "\n");

    public void Note(string message)
    {
    }

    public IReadOnlyList<KeyValuePair<string, string>> Functions() => [];

    private sealed class ToConsole(ShellProcess process, int descriptor) : Output
    {
        public override void Write(string text) =>
            process.Platform.Programs.Standard(descriptor).Write(text, process.Waiter);
    }
}
