using System.Diagnostics.CodeAnalysis;
using Typeset.Hosting;

namespace Typeset.Commands;

/// <summary>A command that evaluates shell code, which writes to its streams and stops on Ctrl+C.</summary>
[SuppressMessage(
    "Design", "CA1001", Justification = "The token source holds nothing, and Ctrl+C may still come after the end.")]
public abstract class EvaluatingCmdlet : TypesetCmdlet
{
    private readonly CancellationTokenSource stop = new();

    private protected EvaluatingCmdlet()
    {
    }

    internal CancellationToken Stop => stop.Token;

    protected override void StopProcessing() => stop.Cancel();

    internal static T Stoppable<T>(Func<T> action)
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

    internal void SetExitCode(int status) => SessionState.PSVariable.Set("global:LASTEXITCODE", status);

    /// <summary>Shows a line of standard error. As with a program's, that says nothing about success.</summary>
    internal void ReportText(string line)
    {
        var hadErrors = InvokeCommand.HasErrors;
        Report(ErrorRecords.FromErrorText(line));
        InvokeCommand.HasErrors = hadErrors;
    }

    /// <summary>Gives a status to PowerShell as a program's is given.</summary>
    /// <param name="keepsFailures">An error that it reported makes <c>$?</c> false, even after status 0.</param>
    private protected void Conclude(string name, int status, bool keepsFailures)
    {
        SetExitCode(status);
        var hasTold = InvokeCommand.HasErrors;
        InvokeCommand.HasErrors = status != 0 || (keepsFailures && hasTold);
        if (status != 0
            && !hasTold
            && LanguagePrimitives.IsTrue(GetVariableValue("PSNativeCommandUseErrorActionPreference")))
        {
            WriteError(ErrorRecords.FromStatus(name, status));
        }
    }
}
