using Typeset.Core.Options;
using Typeset.Core.Sessions;
using Typeset.Core.Transfer;
using Typeset.Hosting;

namespace Typeset.Commands;

// Lines from Get-Content also carry a PSPath, and the default set binds first.
[Cmdlet(VerbsData.Import, "TypesetVariable", SupportsShouldProcess = true, DefaultParameterSetName = nameof(InputObject))]
[OutputType(typeof(TypesetVariable))]
public sealed class ImportTypesetVariableCommand : EvaluatingCmdlet
{
    private readonly List<string> lines = [];

    [Parameter(ParameterSetName = nameof(Path), Mandatory = true, Position = 0, ValueFromPipelineByPropertyName = true)]
    [Alias("LiteralPath", "PSPath")]
    public string? Path { get; set; }

    [Parameter(ParameterSetName = nameof(InputObject), Mandatory = true, ValueFromPipeline = true)]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public string[] InputObject { get; set; } = [];

    [Parameter]
    public TypesetDialect? Dialect { get; set; }

    [Parameter]
    public SwitchParameter Export { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    protected override void ProcessRecord()
    {
        if (Path is null)
        {
            lines.AddRange(InputObject);
        }
        else if (Attempt(Path, () => FilePaths.Resolve(SessionState, Path)) is { } file)
        {
            Import(new ImportRequest { Path = file }, file);
        }
    }

    protected override void EndProcessing()
    {
        if (lines.Count > 0)
        {
            Import(new ImportRequest { Text = string.Join("\n", lines) }, "the given text");
        }
    }

    // An import is all or nothing, so it asks once; only -WhatIf goes through the single changes.
    private void Import(ImportRequest source, string origin)
    {
        var confirmed = ShouldProcess($"Importing parameters from {origin}.", $"Import parameters from {origin}?", null, out var reason);
        if (!confirmed && reason != ShouldProcessReason.WhatIf)
        {
            return;
        }

        var request = source with { Dialect = (DialectName?)Dialect, Export = Export, DryRun = !confirmed };
        foreach (var change in Attempt(origin, () => Stoppable(() => Session.Import(request, new StreamingHost(this)))) ?? [])
        {
            if (!confirmed && change.Kind != ChangeKind.Same)
            {
                ShouldProcess(change.Name, $"{change.Kind} parameter");
            }
            else if (confirmed && PassThru && !change.IsHidden && Session.Find(change.Name, Session.Global) is { } variable)
            {
                WriteObject(new TypesetVariable(variable, Session.Global));
            }
        }
    }
}
