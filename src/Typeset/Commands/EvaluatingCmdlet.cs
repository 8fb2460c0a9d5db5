using System.Diagnostics.CodeAnalysis;

namespace Typeset.Commands;

/// <summary>A command that evaluates shell code, which writes to its streams and stops on Ctrl+C.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The token source holds nothing, and Ctrl+C may still come after the end.")]
public abstract class EvaluatingCmdlet : TypesetCmdlet
{
    private readonly CancellationTokenSource stop = new();

    private protected EvaluatingCmdlet()
    {
    }

    internal CancellationToken Stop => stop.Token;

    protected override void StopProcessing() => stop.Cancel();

    private protected static T Stoppable<T>(Func<T> action)
    {
        try
        {
            return action();
        }
        catch (OperationCanceledException)
        {
            throw new PipelineStoppedException();
        }
    }

    private protected void SetExitCode(int status) => SessionState.PSVariable.Set("global:LASTEXITCODE", status);
}
