using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.Hosts;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;
using Typeset.Core.Transfer;
using Typeset.Core.Transfer.Reading;
using Typeset.Core.Transfer.Writing;

namespace Typeset.Core.Sessions;

/// <summary>Declarations to load, as text or as the absolute path of a file.</summary>
internal sealed record ImportRequest
{
    public string? Text { get; init; }

    public string? Path { get; init; }

    public DialectName? Dialect { get; init; }

    /// <summary>Every parameter that it names is exported.</summary>
    public bool Export { get; init; }

    /// <summary>The changes are worked out, and then undone.</summary>
    public bool DryRun { get; init; }
}

// State on its way to and from files, other runspaces and other shells.
internal sealed partial class Session
{
    /// <param name="variables">Null for all that the shell does not own.</param>
    public string Export(IReadOnlyList<Variable>? variables, DialectName dialect, Action<string> warn)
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
            IEnumerable<Parameter> chosen = variables?.Select(variable => variable.Parameter) ?? UserState.Of(process);
            text = ScriptWriter.For(dialect, Zsh.Catalog, warnings.Add).Write(chosen);
        }

        warnings.ForEach(warn);
        return text;
    }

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

    /// <summary>Loads all of the declarations into the global scope, or none. The changes come in the order of the text.</summary>
    public IReadOnlyList<ImportChange> Import(ImportRequest request, IScriptHost host)
    {
        ImportLog log = new(host, request.Path) { Line = 1 };
        (string text, DialectName? stated) = Open(request, log);
        if (stated is { } own && request.Dialect is { } asked && own != asked)
        {
            throw log.Error(ErrorKind.InvalidArgument,
                $"this export is in {FileHeader.NameOf(own)}, not {FileHeader.NameOf(asked)}; leave -Dialect out");
        }

        if (request.Path is not null && string.IsNullOrWhiteSpace(text))
        {
            log.Warn("the file is empty");
        }

        List<ImportChange> changes;
        using (new Visit(process, host: log, dialect: request.Dialect ?? DialectDetector.OfData(text, request.Path) ?? Dialect))
        {
            bool isEnvFile = stated is null && DialectDetector.IsEnvFile(request.Path);
            Importer importer = new(process.Current, log, isExport: stated is not null, isEnvFile);
            changes = importer.Run(text, request.Export, request.DryRun);
        }

        log.Deliver();
        return changes;
    }

    private static TypesetException AtPath(TypesetException error, string path) =>
        new(error.Kind, $"{error.Message}: {path}") { Target = path };

    // Text that the host read from a file may still have its mark and its line ends.
    private static string AsIfFromFile(string text) =>
        text is ['\uFEFF', ..] || text.IndexOf('\r') >= 0 ? TextFile.Decode(Utf8Text.Encode(text)) : text;

    /// <summary>The text, with the dialect in its header if it is an export.</summary>
    private (string Text, DialectName? Stated) Open(ImportRequest request, ImportLog log)
    {
        try
        {
            string text = request.Text is null ? ScriptRunner.ReadFile(process, request.Path!) : AsIfFromFile(request.Text);
            return (text, FileHeader.Read(text));
        }
        catch (TypesetException error)
        {
            log.Line = error.Line;
            throw error.Line > 0 || request.Path is null ? log.Error(error.Kind, error.Message) : AtPath(error, request.Path);
        }
    }
}
