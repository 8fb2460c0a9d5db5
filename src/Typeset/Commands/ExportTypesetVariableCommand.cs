using Typeset.Core.Options;
using Typeset.Core.Sessions;
using Typeset.Hosting;

namespace Typeset.Commands;

[Cmdlet(VerbsData.Export, "TypesetVariable", SupportsShouldProcess = true)]
[OutputType(typeof(string))]
public sealed class ExportTypesetVariableCommand : TypesetCmdlet
{
    private readonly List<Variable> variables = [];
    private bool isIncomplete;

    [Parameter(Position = 0, ValueFromPipeline = true, ValueFromPipelineByPropertyName = true)]
    [SupportsWildcards]
    [ValidateNotNull]
    [ArgumentCompleter(typeof(NameCompleter))]
    public string[]? Name { get; set; }

    [Parameter(ValueFromPipeline = true)]
    public TypesetVariable? InputObject { get; set; }

    [Parameter(Position = 1)]
    [Alias("LiteralPath")]
    [ValidateNotNullOrEmpty]
    public string? Path { get; set; }

    [Parameter]
    [ValidateSet(nameof(TypesetFormat.Shell), nameof(TypesetFormat.DotEnv))]
    public TypesetFormat Format { get; set; } = TypesetFormat.Shell;

    [Parameter]
    public TypesetDialect? Dialect { get; set; }

    protected override void BeginProcessing()
    {
        if (Dialect is not null && Format == TypesetFormat.DotEnv)
        {
            Refuse("-Dialect is for shell code, and cannot go with -Format DotEnv");
        }
    }

    protected override void ProcessRecord()
    {
        if (InputObject is not null)
        {
            variables.Add(InputObject.Source);
            return;
        }

        foreach (var found in (Name ?? []).Select(FindVariables))
        {
            isIncomplete |= found is null;
            variables.AddRange(found ?? []);
        }
    }

    protected override void EndProcessing()
    {
        // A script that lacks a name that was asked for must not replace a good file.
        if (isIncomplete || Attempt(Path ?? "", ToScript) is not { } script)
        {
            return;
        }

        if (Path is null)
        {
            WriteObject(script);
        }
        else if (Attempt(Path, () => FilePaths.Resolve(SessionState, Path)) is { } file
            && ShouldProcess(file, "Write parameters"))
        {
            Attempt(file, () => Session.Save(file, script));
        }
    }

    private string ToScript()
    {
        var wantsAll = !MyInvocation.ExpectingInput && InputObject is null && Name is (null or ["*"]);
        var chosen = wantsAll
            ? null
            : variables.GroupBy(variable => variable.Name).Select(group => group.Last()).ToList();
        return Format == TypesetFormat.DotEnv
            ? Session.ExportDotEnv(chosen, WriteWarning)
            : Session.Export(chosen, (DialectName?)Dialect ?? Session.Dialect, WriteWarning);
    }
}
