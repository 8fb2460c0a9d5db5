using Typeset.Core.Execution.Hosts;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;
using Typeset.Core.Transfer;
using Typeset.Core.Transfer.Detection;
using Typeset.Core.Transfer.Reading;
using Typeset.Core.Transfer.Writing;

namespace Typeset.Core.Sessions;

/// <summary>Declarations to load, as text or as the absolute paths of files.</summary>
internal sealed record ImportRequest
{
    public string? Text { get; init; }

    public IReadOnlyList<string> Paths { get; init; } = [];

    public TextFormat Format { get; init; }

    public DialectName? Dialect { get; init; }

    /// <summary>Every parameter that it names is exported.</summary>
    public bool Export { get; init; }

    /// <summary>The names that keep their values, if any do.</summary>
    public NamesInUse? Kept { get; init; }

    /// <summary>It loads in its caller's scope, and all that it changes ends with that.</summary>
    public bool Local { get; init; }

    /// <summary>The changes are worked out, and then undone.</summary>
    public bool DryRun { get; init; }
}

// State on its way to and from files, other runspaces and other shells.
internal sealed partial class Session
{
    /// <param name="variables">Null for all that the shell does not own.</param>
    public string Export(IReadOnlyList<Variable>? variables, DialectName dialect, Action<string> warn) =>
        Export(variables, warn, (chosen, keep) => ScriptWriter.For(dialect, Zsh.Catalog, keep).Write(chosen));

    public string ExportDotEnv(IReadOnlyList<Variable>? variables, Action<string> warn) =>
        Export(variables, warn, DotEnvWriter.Write);

    /// <summary>Replaces the file in one step. A new one is private to its owner.</summary>
    public void Save(string path, string text)
    {
        byte[] content = Utf8Text.Encode(text);
        Limits.FileSize.Check(content.Length);
        try
        {
            platform.Files.ReplacePrivately(path, content);
        }
        catch (TypesetException error)
        {
            throw AtPath(error, path);
        }
    }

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
        Source[] sources = request.Text is null
            ? [.. request.Paths.SelectMany(path => Open(request, path, log))]
            : Open(request, path: null, log);
        List<ImportChange> changes;
        Caller caller = by ?? Global;
        using (new Visit(process, request.Local ? caller : caller with { Scope = Global }, log))
        {
            using IDisposable place = request.Local ? BeginLoad(caller.Scope) : new GlobalView(Store);
            changes = new Importer(process, log, request.Export, request.Kept).Run(sources, request.DryRun);
        }

        log.Deliver();
        return changes;
    }

    private static TypesetException AtPath(TypesetException error, string path) =>
        new(error.Kind, $"{error.Message}: {path}") { Target = path };

    // Text that the host read from a file may still have its mark and its line ends.
    private static string AsIfFromFile(string text) =>
        text is ['\uFEFF', ..] || text.IndexOf('\r') >= 0 ? TextFile.Decode(Utf8Text.Encode(text)) : text;

    private string Export(
        IReadOnlyList<Variable>? variables,
        Action<string> warn,
        Func<IEnumerable<Parameter>, Action<string>, string> write)
    {
        if (variables?.FirstOrDefault(variable => variable.Name != variable.Parameter.Name) is { } element)
        {
            throw Failure(ErrorKind.InvalidSubscript, element.Name, "an element has no declaration of its own");
        }

        // The host may change the store when it is warned, so that waits until the text is whole.
        List<string> warnings = [];
        string text;
        using (new Visit(process))
        {
            text = write(variables?.Select(variable => variable.Parameter) ?? UserState.Of(process), warnings.Add);
        }

        warnings.ForEach(warn);
        return text;
    }

    private Source[] Open(ImportRequest request, string? path, ImportLog log)
    {
        log.Start(new Source("", path));
        try
        {
            string text = path is null ? AsIfFromFile(request.Text!) : ReadHostFile(path, log);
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
