using Typeset.Core.Execution.Hosts;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;
using Typeset.Core.Transfer;
using Typeset.Core.Transfer.Detection;
using Typeset.Core.Transfer.Reading;

namespace Typeset.Core.Sessions;

/// <summary>Declarations to load, as text, as the absolute paths of files, or as a dictionary's entries.</summary>
internal sealed record ImportRequest
{
    public string? Text { get; init; }

    public IReadOnlyList<string> Paths { get; init; } = [];

    public IReadOnlyList<KeyValuePair<string, Operand>>? Entries { get; init; }

    public TextFormat Format { get; init; }

    public DialectName? Dialect { get; init; }

    /// <summary>Every parameter that it names is exported.</summary>
    public bool Export { get; init; }

    public bool HideValue { get; init; }

    /// <summary>The names that keep their values, if any do.</summary>
    public NamesInUse? Kept { get; init; }

    /// <summary>It loads in its caller's scope, and all that it changes ends with that.</summary>
    public bool Local { get; init; }

    /// <summary>The changes are worked out, and then undone.</summary>
    public bool DryRun { get; init; }
}

// State on its way in, from files, other runspaces and other shells.
internal sealed partial class Session
{
    public NamesInUse FindNamesInUse()
    {
        using Visit visit = new(process);
        return new(process);
    }

    /// <summary>
    /// Loads everything, or nothing. The changes come in the order of the texts.
    /// </summary>
    public IReadOnlyList<ImportChange> Import(ImportRequest request, IScriptHost host, Caller? by = null)
    {
        ImportLog log = new(host);
        Source[] sources = request.Entries is not null ? [new("", null) { Entries = request.Entries }]
            : request.Text is null ? [.. request.Paths.SelectMany(path => Open(request, path, log))]
            : Open(request, path: null, log);
        Attributes given = (request.Export ? Attributes.Export : 0) | (request.HideValue ? Attributes.HideValue : 0);
        List<ImportChange> changes;
        Caller caller = by ?? Global;
        using (new Visit(process, request.Local ? caller : caller with { Scope = Global }, log))
        {
            using IDisposable place = request.Local ? BeginLoad(caller.Scope) : new GlobalView(Store);
            changes = new Importer(process, log, given, request.Kept).Run(sources, request.DryRun);
        }

        log.Deliver();
        return changes;
    }

    private static TypesetException AtPath(TypesetException error, string path) =>
        new(error.Kind, $"{error.Message}: {path}") { Target = path };

    // Text that the host read from a file may still have its mark and its line ends.
    private static string AsIfFromFile(string text) =>
        text is ['\uFEFF', ..] || text.IndexOf('\r') >= 0 ? TextFile.Decode(Utf8Text.Encode(text)) : text;

    private Source[] Open(ImportRequest request, string? path, ImportLog log)
    {
        log.Start(new Source("", path));
        try
        {
            string text = path is null ? AsIfFromFile(request.Text!) : TextFile.Decode(ReadHostFile(path, log));
            if (path is not null && string.IsNullOrWhiteSpace(text))
            {
                log.Warn("the file is empty");
            }

            return new Sources(request.Format, request.Dialect, Dialect, log.Stop).Of(text, path);
        }
        catch (TypesetException error)
        {
            log.Line = error.Line;
            throw error.Line > 0 || path is null ? log.Error(error.Kind, error.Message) : AtPath(error, path);
        }
    }
}
