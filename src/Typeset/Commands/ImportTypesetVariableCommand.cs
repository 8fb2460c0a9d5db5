using Typeset.Core.Options;
using Typeset.Core.Sessions;
using Typeset.Core.Transfer;
using Typeset.Core.Transfer.Reading;
using Typeset.Hosting;

namespace Typeset.Commands;

// Lines from Get-Content also carry a PSPath, and the default set binds first.
[Cmdlet(
    VerbsData.Import, "TypesetVariable", SupportsShouldProcess = true, DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(TypesetVariable))]
public sealed class ImportTypesetVariableCommand : EvaluatingCmdlet
{
    private readonly List<string> lines = [];
    private NamesInUse? kept;

    [Parameter(ParameterSetName = nameof(Path), Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true)]
    [Alias("LiteralPath", "PSPath")]
    public string[]? Path { get; set; }

    [Parameter(ParameterSetName = nameof(InputObject), Mandatory = true, ValueFromPipeline = true)]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public string[] InputObject { get; set; } = [];

    [Parameter]
    public TypesetFormat Format { get; set; }

    [Parameter]
    public TypesetDialect? Dialect { get; set; }

    [Parameter]
    public SwitchParameter Export { get; set; }

    [Parameter]
    public SwitchParameter NoClobber { get; set; }

    [Parameter]
    public SwitchParameter Local { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    protected override void BeginProcessing()
    {
        if (Dialect is not null && Format is TypesetFormat.DotEnv or TypesetFormat.Literal)
        {
            Refuse($"-Dialect is for shell code, and cannot go with -Format {Format}");
        }
    }

    protected override void ProcessRecord()
    {
        if (Path is null)
        {
            lines.AddRange(InputObject);
        }
        else if (Attempt(Path[0], () => Array.ConvertAll(Path, Resolve)) is { } files)
        {
            Import(new ImportRequest { Paths = files }, string.Join(", ", files));
        }
    }

    protected override void EndProcessing()
    {
        if (lines.Count > 0)
        {
            Import(new ImportRequest { Text = string.Join("\n", lines) }, "the given text");
        }
    }

    private string Resolve(string path) => FilePaths.Resolve(SessionState, path);

    // An import is all or nothing, so it asks once; only -WhatIf goes through the single changes.
    private void Import(ImportRequest source, string origin)
    {
        var confirmed = ShouldProcess(
            $"Importing parameters from {origin}.", $"Import parameters from {origin}?", null, out var reason);
        if (!confirmed && reason != ShouldProcessReason.WhatIf)
        {
            return;
        }

        // Piped files are imports of their own, but a later one still wins over an earlier one.
        kept ??= NoClobber ? Attempt(origin, Session.FindNamesInUse) : null;
        var request = source with
        {
            Format = (TextFormat)Format,
            Dialect = (DialectName?)Dialect,
            Export = Export,
            Local = Local,
            Kept = kept,
            DryRun = !confirmed,
        };
        var within = Local ? null : Session.Global;
        foreach (var change in Attempt(origin, () => Load(request)) ?? [])
        {
            if (!confirmed && change.Kind != ChangeKind.Same)
            {
                ShouldProcess(change.Name, $"{change.Kind} parameter");
            }
            else if (confirmed
                && PassThru
                && !change.IsHidden
                && Attempt(origin, () => Session.Find(change.Name, within)) is { } variable)
            {
                WriteObject(new TypesetVariable(variable, within));
            }
        }
    }

    private IReadOnlyList<ImportChange> Load(ImportRequest request)
    {
        using var caller = Store.Scopes.EnterCaller(SessionState, 0, asksForLocal: Local);
        return Stoppable(() => Session.Import(request, new StreamingHost(this), caller.At(MyInvocation)));
    }
}
