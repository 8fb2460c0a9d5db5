using System.Diagnostics.CodeAnalysis;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;

namespace Typeset.Commands;

/// <summary>Keeps the exact text of a script's output and errors.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The buffers hold only memory.")]
internal sealed class CapturingHost(EvaluatingCmdlet cmdlet) : StreamingHost(cmdlet)
{
    private readonly BufferOutput output = new();
    private readonly BufferOutput errorText = new();

    public override Output Output => output;

    public override Output ErrorText => errorText;

    public override void Fail(TypesetException error, string located) => errorText.Write(located.TrimEnd('\n') + "\n");

    public TypesetResult ToResult(ScriptResult result) => new(
        output.Text, errorText.Text, result.Status, [.. result.Changes.Select(change => new TypesetChange(change))]);
}
