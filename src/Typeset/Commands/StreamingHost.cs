using Typeset.Core.Execution.Hosts;
using Typeset.Core.Platform;
using Typeset.Hosting;

namespace Typeset.Commands;

/// <summary>Sends shell code's output to the pipeline line by line, and its errors to the error stream.</summary>
internal class StreamingHost(EvaluatingCmdlet cmdlet) : IScriptHost
{
    private LineOutput? output;
    private LineOutput? errorText;
    private (string? Location, string Folder) known;

    public virtual Output Output => output ??= new LineOutput(line => Write(cmdlet.WriteObject, line));

    public virtual Output ErrorText => errorText ??= new LineOutput(line => Write(WriteErrorText, line));

    public CancellationToken Stop => cmdlet.Stop;

    // To translate a location, PowerShell reads the system's whole table of mounts.
    public string Folder
    {
        get
        {
            var location = cmdlet.SessionState.Path.CurrentFileSystemLocation.Path;
            if (location != known.Location)
            {
                known = (location, FilePaths.CurrentFolder(cmdlet.SessionState));
            }

            return known.Folder;
        }
    }

    public virtual void Fail(TypesetException error, string located) =>
        Write(cmdlet.Report, ErrorRecords.From(error, message: located.TrimEnd('\n')));

    public void Warn(string message) => Write(cmdlet.WriteWarning, message);

    public void Note(string message) => Write(cmdlet.WriteVerbose, message);

    public virtual IReadOnlyList<KeyValuePair<string, string>> Functions() => [];

    /// <summary>Writes a last line that has no newline.</summary>
    public void Complete()
    {
        output?.Complete();
        errorText?.Complete();
    }

    private void Write<T>(Action<T> write, T item) => cmdlet.Store.Scopes.Yield(write, item);

    // Programs also use standard error for progress and hints, so, as in PowerShell itself, such text never stops a
    // script.
    private void WriteErrorText(string line)
    {
        var preference = cmdlet.MyInvocation.BoundParameters.TryGetValue("ErrorAction", out var action)
            ? action
            : cmdlet.GetVariableValue("ErrorActionPreference");
        if (LanguagePrimitives.Equals(ActionPreference.Stop, preference))
        {
            cmdlet.WriteWarning(line);
        }
        else
        {
            cmdlet.ReportText(line);
        }
    }
}
