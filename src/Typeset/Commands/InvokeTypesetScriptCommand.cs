using Typeset.Core.Execution.Hosts;
using Typeset.Core.Options;
using Typeset.Core.Sessions;
using Typeset.Hosting;

namespace Typeset.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "TypesetScript", DefaultParameterSetName = nameof(Script))]
[OutputType(typeof(string), typeof(TypesetResult))]
public sealed class InvokeTypesetScriptCommand : EvaluatingCmdlet
{
    private readonly List<string> lines = [];

    [Parameter(ParameterSetName = nameof(Script), Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public string[] Script { get; set; } = [];

    [Parameter(ParameterSetName = nameof(Path), Mandatory = true, ValueFromPipelineByPropertyName = true)]
    [Alias("LiteralPath", "PSPath")]
    public string? Path { get; set; }

    [Parameter]
    public TypesetDialect? Dialect { get; set; }

    [Parameter]
    public string?[]? ArgumentList { get; set; }

    [Parameter]
    public SwitchParameter Isolated { get; set; }

    [Parameter]
    public SwitchParameter AsResult { get; set; }

    protected override void ProcessRecord()
    {
        if (Path is null)
        {
            lines.AddRange(Script);
        }
        else if (Attempt(Path, () => FilePaths.Resolve(SessionState, Path)) is { } file)
        {
            Run(new ScriptRequest { Path = file });
        }
    }

    // Piped lines are one script, as in `tool init zsh | Invoke-TypesetScript`.
    protected override void EndProcessing()
    {
        if (lines.Count > 0)
        {
            Run(new ScriptRequest { Text = string.Join("\n", lines) });
        }
    }

    private void Run(ScriptRequest source)
    {
        var arguments = ArgumentList?.Select(Values.ToText).ToList();
        HostLinks links = new() { Console = ConsoleStreams.Of(this, MyInvocation), KeepsText = AsResult };
        var request = source with { Links = links, Dialect = (DialectName?)Dialect, Arguments = arguments, Isolated = Isolated };
        var host = AsResult ? new CapturingHost(this) : new StreamingHost(this);
        int status;
        try
        {
            using var caller = Store.Scopes.EnterCaller(SessionState, 0);
            status = Stoppable(() => Session.RunScript(request, caller.Scope, host));
            host.Complete();
        }
        catch (TypesetException error)
        {
            SetExitCode(1);
            Report(ErrorRecords.From(error, request.Path));
            return;
        }

        SetExitCode(status);
        if (!Isolated && Session.FolderAfterScript is { } folder && Directory.Exists(folder))
        {
            SessionState.Path.SetLocation(WildcardPattern.Escape(folder));
        }

        if (host is CapturingHost captured)
        {
            WriteObject(captured.ToResult(status));
        }
    }
}
