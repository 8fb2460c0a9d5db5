using Typeset.Core.Options;
using Typeset.Core.Sessions;
using Typeset.Core.Transfer;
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
    [ValidateSet(nameof(TypesetFormat.Shell), nameof(TypesetFormat.DotEnv), nameof(TypesetFormat.Literal))]
    public TypesetFormat Format { get; set; } = TypesetFormat.Shell;

    [Parameter]
    public TypesetDialect? Dialect { get; set; }

    [Parameter]
    public SwitchParameter Update { get; set; }

    private bool HasFormat => MyInvocation.BoundParameters.ContainsKey(nameof(Format));

    private bool WantsAll => !MyInvocation.ExpectingInput && InputObject is null && Name is (null or ["*"]);

    protected override void BeginProcessing()
    {
        if (Dialect is not null && (Format != TypesetFormat.Shell || Update))
        {
            Refuse($"-Dialect is for shell code, and cannot go with {(Update ? "-Update" : $"-Format {Format}")}");
        }

        if (Update && (Path is null || WantsAll || (HasFormat && Format == TypesetFormat.Shell)))
        {
            Refuse("-Update needs names, and the -Path of a .env or literal file");
        }
    }

    protected override void ProcessRecord()
    {
        if (InputObject is not null)
        {
            variables.Add(InputObject.Source);
            return;
        }

        foreach (var name in Name ?? [])
        {
            var found = Attempt(name, () => Find(name));
            isIncomplete |= found is null;
            variables.AddRange(found ?? []);
            if (found is [])
            {
                WriteWarning($"no parameter matches {name}");
            }
        }
    }

    // What lacks a name that was asked for, or has none at all, must not replace a good file.
    protected override void EndProcessing()
    {
        var chosen = WantsAll ? null : variables.GroupBy(each => each.Name).Select(same => same.Last()).ToList();
        var file = Path is null ? null : Attempt(Path, () => FilePaths.Resolve(SessionState, Path));
        if (isIncomplete || (file is null && Path is not null))
        {
            return;
        }

        if (chosen is [] && File.Exists(file))
        {
            WriteWarning($"there is nothing to export, so {file} stays as it is");
        }
        else if (Update)
        {
            UpdateFile(file!, chosen!);
        }
        else if (Attempt(Path ?? "", () => ToText(chosen)) is { } text)
        {
            Write(file, text);
        }
    }

    // A variable of the environment is found even where no parameter can have its name.
    private List<Variable> Find(string name)
    {
        var place = Session.Visible;
        return VariableFinder.IsPattern(place, name)
            ? [.. VariableFinder.Find(place, name), .. Session.Outsiders(VariableFinder.Matcher(name))]
            : Session.Outsiders(other => other == name) is [_] outsider ? outsider
            : VariableFinder.Find(place, name);
    }

    private string ToText(List<Variable>? chosen)
    {
        if (chosen is [] && Name is null)
        {
            WriteWarning("there is nothing to export");
        }

        return Format == TypesetFormat.Shell
            ? Session.Export(chosen, (DialectName?)Dialect ?? Session.Dialect, WriteWarning)
            : Session.Export(chosen, (TextFormat)Format, WriteWarning);
    }

    private void UpdateFile(string file, List<Variable> chosen)
    {
        if (ShouldProcess(file, $"Update {string.Join(", ", chosen.Select(variable => variable.Name))}"))
        {
            var format = HasFormat ? (TextFormat)Format : TextFormat.Auto;
            Attempt(file, () => Session.Update(file, chosen, format, WriteWarning));
        }
    }

    private void Write(string? file, string text)
    {
        if (file is null)
        {
            WriteObject(text);
            return;
        }

        if (!HasFormat && Dialect is null && DialectDetector.IsEnvFile(file))
        {
            WriteWarning(
                $"{file} gets shell code, which readers of .env files do not take; give -Format DotEnv or -Update");
        }

        if (ShouldProcess(file, "Write parameters"))
        {
            Attempt(file, () => Session.Save(file, text));
        }
    }
}
