using Typeset.Core.Execution.Hosts;
using Typeset.Core.Platform;

namespace Typeset.Core.Tests.Support;

/// <summary>A host that keeps everything that it is sent.</summary>
internal sealed class TestHost(string folder = "/") : IScriptHost
{
    public Output Output { get; init; } = new BufferOutput();

    public Output ErrorText { get; } = new BufferOutput();

    public CancellationToken Stop { get; init; }

    public string Folder => folder;

    public List<TypesetException> Failures { get; } = [];

    public List<string> Warnings { get; } = [];

    public List<string> Notes { get; } = [];

    public string Printed => ((BufferOutput)Output).Text;

    public string Errors => ((BufferOutput)ErrorText).Text;

    public void Fail(TypesetException error, string located)
    {
        Failures.Add(error);
        ErrorText.Write(located + "\n");
    }

    public void Warn(string message) => Warnings.Add(message);

    public void Note(string message) => Notes.Add(message);

    public IReadOnlyList<KeyValuePair<string, string>> Functions() => [];
}
