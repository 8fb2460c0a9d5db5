using System.Globalization;
using Typeset.Core.Declarations;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Core.Sessions.Places;
using Typeset.Core.Transfer;
using Typeset.Core.Transfer.Reading;
using Typeset.Hosting;
using Typeset.Taking;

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
    public object[]? Path { get; set; }

    [Parameter(ParameterSetName = nameof(InputObject), Mandatory = true, ValueFromPipeline = true)]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public object[] InputObject { get; set; } = [];

    [Parameter]
    public TypesetFormat Format { get; set; }

    [Parameter]
    public TypesetDialect? Dialect { get; set; }

    [Parameter]
    public SwitchParameter Export { get; set; }

    [Parameter]
    public SwitchParameter HideValue { get; set; }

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
        List<string> paths = [];
        foreach (var item in Path ?? InputObject)
        {
            if (FileOf(item) is { } file)
            {
                paths.Add(file);
            }
            else if (Values.IsMap(item))
            {
                Import(paths);
                ImportDictionary(item);
            }
            else
            {
                (Path is null ? lines : paths).Add(LanguagePrimitives.ConvertTo<string>(item));
            }
        }

        Import(paths);
    }

    protected override void EndProcessing()
    {
        if (lines.Count > 0)
        {
            Import(new ImportRequest { Text = string.Join("\n", lines) }, "the given text");
        }
    }

    // Any object binds to -InputObject, so one that names a file must be told from settings that have a key Path.
    private string? FileOf(object item)
    {
        var properties = PSObject.AsPSObject(item).Properties;
        if (Values.Unwrap(item) is string or System.Collections.IDictionary
            || (properties["PSPath"] ?? properties[nameof(Path)] ?? properties["LiteralPath"])?.Value is not { } named)
        {
            return (Values.Unwrap(item) as FileSystemInfo)?.FullName;
        }

        var path = $"{named}";
        var isOnlySetting = Values.IsMap(item) && properties["PSPath"] is null && properties.Count() > 1
            && !File.Exists(Paths.Resolve(FilePaths.CurrentFolder(SessionState), path));
        return isOnlySetting ? null : path;
    }

    private void Import(List<string> paths)
    {
        if (paths.Count > 0
            && Attempt(paths[0], () => paths.ConvertAll(path => FilePaths.Resolve(SessionState, path))) is { } files)
        {
            Import(new ImportRequest { Paths = files }, string.Join(", ", files));
        }

        paths.Clear();
    }

    private void ImportDictionary(object dictionary)
    {
        const string Origin = "the given dictionary";
        if (Attempt(Origin, () => Values.Entries(dictionary).ConvertAll(ToEntry)) is { } entries)
        {
            Import(new ImportRequest { Entries = entries }, Origin);
        }
    }

    // ConvertFrom-Json makes a date of what looks like one, and PowerShell's text for that is another.
    private KeyValuePair<string, Operand> ToEntry(KeyValuePair<string, object?> entry)
    {
        var value = Values.Unwrap(entry.Value) is DateTime date
            ? date.ToString("yyyy-MM-ddTHH:mm:ss.FFFFFFFK", CultureInfo.InvariantCulture)
            : entry.Value;
        try
        {
            Declaration asked = new(entry.Key) { On = HideValue ? Attributes.HideValue : Attributes.None };
            return new(entry.Key, Values.ToOperand(value, new(entry.Key, null) { Asked = asked }, Intake.Repair));
        }
        catch (TypesetException error)
        {
            throw TypesetException.About(entry.Key, error.Kind, error.Message);
        }
    }

    // An import is all or nothing, so it asks once; only -WhatIf goes through the single changes.
    private void Import(ImportRequest source, string origin)
    {
        var reason = ShouldProcessReason.None;
        var confirmed = (Local && IsDryRunOfFunction()) || ShouldProcess(
            $"Importing parameters from {origin}.", $"Import parameters from {origin}?", null, out reason);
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
            HideValue = HideValue,
            Local = Local,
            Kept = kept,
            DryRun = !confirmed,
        };
        ParameterPlace place = Local ? Session.Visible : Session.PlaceOf(Session.Global);
        foreach (var change in Attempt(origin, () => Load(request)) ?? [])
        {
            if (!confirmed && change.Kind != ChangeKind.Same)
            {
                ShouldProcess(change.Name, $"{change.Kind} parameter");
            }
            else if (confirmed
                && PassThru
                && !change.IsHidden
                && Attempt(origin, () => place.Find(change.Name)) is { } variable)
            {
                WriteObject(new TypesetVariable(variable));
            }
        }
    }

    private IReadOnlyList<ImportChange> Load(ImportRequest request)
    {
        using var caller = Store.Scopes.EnterCaller(SessionState, 0, asksForLocal: Local);
        return Stoppable(() => Session.Import(request, new StreamingHost(this), caller.At(MyInvocation)));
    }
}
