using Typeset.Commands;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Core.Transfer;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.ShellCommands;

/// <summary>The body of <c>source [-Local] [-Global] [FILE [ARG ...]]</c>.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "TypesetCommand")]
internal sealed class SourceCommand : ShellCommand
{
    protected override int? Run()
    {
        if (ShowHelpIfAsked())
        {
            return null;
        }

        var words = new Queue<string>(Words());
        var request = TakeFlags(words);
        var piped = Piped();
        var file = words.Count > 0 ? words.Dequeue() : null;
        request = request with { Arguments = words.Count > 0 ? [.. words] : null };
        if (file is not (null or "-" or "/dev/stdin"))
        {
            return Run(request with { Path = Locate(file) }, piped);
        }

        if (piped is null)
        {
            throw new TypesetException(ErrorKind.InvalidArgument, "give a file, or pipe shell code to it");
        }

        // A file's name is no code, and must not be run as a program.
        if (piped.ConvertAll(Values.Unwrap).OfType<FileSystemInfo>().ToList() is [_, ..] files
            && files.Count == piped.Count)
        {
            return files.ConvertAll(each => Run(request with { Path = each.FullName }, input: null)).Last();
        }

        var text = ObjectLines.TextOf(SessionState, piped);
        return Run(request with { Text = text, Dialect = DialectDetector.OfScript(text, path: null) }, input: null);
    }

    private static ScriptRequest TakeFlags(Queue<string> words)
    {
        var request = new ScriptRequest { IsSourced = true };
        while (words.Count > 0 && words.Peek() is ['-', _, ..] && words.Dequeue() is not "--" and var flag)
        {
            request = "-Global".StartsWith(flag, StringComparison.OrdinalIgnoreCase) ? request with { Global = true }
                : "-Local".StartsWith(flag, StringComparison.OrdinalIgnoreCase) ? request with { Local = true }
                : throw new TypesetException(ErrorKind.InvalidOption, $"bad option: {flag}") { Target = flag };
        }

        return request;
    }

    private int? Run(ScriptRequest request, List<object?>? input) =>
        new ScriptCall(this, Call, new StreamingHost(this))
        {
            Depth = Depth,
            Input = input,
            Exports = _ => true,
        }.Run(request)?.Status;

    // As in the shells, a bare name that is not in this folder is sought on PATH.
    private string Locate(string file)
    {
        if (file.EndsWith(".ps1", StringComparison.OrdinalIgnoreCase))
        {
            throw new TypesetException(
                ErrorKind.InvalidArgument, $"{file} is PowerShell's own; write . {file}")
            { Target = file };
        }

        var here = FilePaths.Resolve(SessionState, file);
        var folders = file.IndexOfAny(['/', '\\']) < 0 && Environment.GetEnvironmentVariable("PATH") is { } list
            ? FolderLists.FoldersIn(list, HostPlatform.IsWindows)
            : null;
        var onPath = folders?.Select(folder =>
            Paths.Resolve(Paths.Resolve(FilePaths.CurrentFolder(SessionState), folder), file));
        return File.Exists(here) ? here : onPath?.FirstOrDefault(File.Exists) ?? here;
    }
}
