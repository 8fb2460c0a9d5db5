using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Core.Syntax;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "TypesetScript", DefaultParameterSetName = nameof(Script))]
[OutputType(typeof(string), typeof(TypesetResult))]
public sealed class InvokeTypesetScriptCommand : EvaluatingCmdlet
{
    private readonly List<string> lines = [];
    private List<object?>? input;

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
    public object?[]? ArgumentList { get; set; }

    [Parameter]
    public SwitchParameter Isolated { get; set; }

    [Parameter]
    public SwitchParameter Interactive { get; set; }

    [Parameter]
    public SwitchParameter AsResult { get; set; }

    [Parameter]
    public SwitchParameter Global { get; set; }

    [Parameter]
    public SwitchParameter Local { get; set; }

    [Parameter]
    [SupportsWildcards]
    public string[] ExportFunction { get; set; } = [];

    [Parameter(ValueFromPipeline = true)]
    public PSObject? InputObject { get; set; }

    // What is piped is the script's input if the script is given otherwise, and else the script.
    protected override void BeginProcessing()
    {
        if (Isolated && (Global || Local || ExportFunction.Length > 0))
        {
            var other = Global ? nameof(Global) : Local ? nameof(Local) : nameof(ExportFunction);
            Refuse($"-Isolated and -{other} cannot be used together");
        }

        var given = MyInvocation.BoundParameters;
        var takesInput = MyInvocation.ExpectingInput || given.ContainsKey(nameof(InputObject));
        input = takesInput && (given.ContainsKey(nameof(Script)) || given.ContainsKey(nameof(Path))) ? [] : null;
    }

    protected override void ProcessRecord()
    {
        if (input is not null)
        {
            input.AddRange(!MyInvocation.ExpectingInput && Values.IsList(InputObject)
                ? LanguagePrimitives.GetEnumerable(InputObject).Cast<object?>()
                : [InputObject]);
        }
        else if (Path is null)
        {
            lines.AddRange(Script);
        }
        else
        {
            RunFile(Path);
        }
    }

    // Piped lines are one script, as in `tool init zsh | Invoke-TypesetScript`.
    protected override void EndProcessing()
    {
        if (input is not null && Path is not null)
        {
            RunFile(Path);
        }
        else if (input is not null || lines.Count > 0)
        {
            Run(new ScriptRequest { Text = string.Join("\n", input is null ? lines : Script) });
        }
    }

    private void RunFile(string path)
    {
        if (Attempt(path, () => FilePaths.Resolve(SessionState, path)) is { } file)
        {
            Run(new ScriptRequest { Path = file });
        }
    }

    private void Run(ScriptRequest source)
    {
        var arguments = ArgumentList is null ? null : Attempt("", () => Intake.TakeWords(ArgumentList));
        if (arguments is null && ArgumentList is not null)
        {
            return;
        }

        var request = source with
        {
            Dialect = (DialectName?)Dialect,
            Arguments = arguments,
            Isolated = Isolated,
            Interactive = Interactive,
            Global = Global,
            Local = Local,
            ListsChanges = AsResult,
        };
        var host = AsResult ? new CapturingHost(this) : new StreamingHost(this);
        if (Attempt("", () =>
            Array.ConvertAll(ExportFunction, pattern => VariableFinder.Matcher(pattern))) is not { } patterns)
        {
            return;
        }

        var call = new ScriptCall(this, MyInvocation, host)
        {
            Input = input,
            Exports = name => patterns.Any(matches => matches(name)),
        };
        if (call.Run(request) is not { Status: var status } result)
        {
            return;
        }

        if (host is CapturingHost captured)
        {
            SetExitCode(status);
            WriteObject(captured.ToResult(result));
        }
        else
        {
            Conclude(request.Path ?? "the script", status, keepsFailures: true);
        }
    }
}
