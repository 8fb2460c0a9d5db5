using Typeset.Core.Declarations;
using Typeset.Core.Evaluation;
using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;

namespace Typeset.Core.Sessions;

/// <summary>A script, as text or as the absolute path of a file.</summary>
internal sealed record ScriptRequest
{
    public string? Text { get; init; }

    public string? Path { get; init; }

    public DialectName? Dialect { get; init; }

    public IReadOnlyList<string>? Arguments { get; init; }

    /// <summary>It runs as a new shell would, on a copy of the environment.</summary>
    public bool Isolated { get; init; }
}

// Declaration commands, scripts and expansion.
internal sealed partial class Session
{
    /// <summary>Where the last script ended up, if it changed folder and was not isolated.</summary>
    public string? FolderAfterScript { get; private set; }

    public string FlagsOf(string command) => runtime.ShellOf(Dialect).Declarations.SyntaxOf(command)?.Allowed ?? "";

    public int RunCommand(string command, IReadOnlyList<Argument> arguments, Scope caller, IScriptHost host)
    {
        // A dialect that lacks the command borrows it: yash's "declare" is its typeset, and "integer" and "float" are zsh's.
        using Visit visit = new(runtime, caller, host, command is "integer" or "float" ? DialectName.Zsh : Dialect);
        Shell shell = runtime.Current;
        return Guard(shell, () => shell.Declarations.Run(shell.Declarations.SyntaxOf(command) is null ? "typeset" : command, arguments));
    }

    public int RunScript(ScriptRequest request, Scope caller, IScriptHost host)
    {
        string text = request.Text ?? ReadFile(request.Path!);
        DialectName dialect = request.Dialect ?? (request.Path is null ? null : Transfer.DialectDetector.OfScript(text, request.Path)) ?? Dialect;
        FolderAfterScript = null;
        if (request.Isolated)
        {
            return RunIsolated(request, text, dialect, host);
        }

        using Visit visit = new(runtime, caller, host, dialect);
        int status = Guard(runtime.Current, () => Scripts.Source(runtime.Current, text, request.Path ?? "(eval)", request.Arguments));
        FolderAfterScript = runtime.OwnFolder;
        return status & 0xFF;
    }

    /// <summary>Expands shell words. It starts no program and writes no file.</summary>
    public List<string> Expand(string words, IScriptHost host)
    {
        using Visit visit = new(runtime, host: host, dialect: Dialect);
        (Shell shell, IPlatform unconfined) = (runtime.Current, runtime.Platform);
        try
        {
            runtime.Platform = Confined.WithoutEffects(unconfined);
            return CompiledWord.Fields([.. new Parser(words, shell.Grammar).ParseWords().Select(word => new CompiledWord(shell, word))]);
        }
        finally
        {
            runtime.Platform = unconfined;
        }
    }

    private static int Guard(Shell shell, Func<int> run)
    {
        try
        {
            return run();
        }
        catch (TypesetException error) when (shell.Locate(error))
        {
            shell.Report(error);
            return 1;
        }
        catch (OutOfMemoryException)
        {
            shell.Report(new TypesetException(ErrorKind.LimitExceeded, "limit exceeded: available memory"));
            return 1;
        }
    }

    private string ReadFile(string path)
    {
        try
        {
            return Scripts.ReadFile(runtime, path);
        }
        catch (TypesetException error)
        {
            throw new TypesetException(error.Kind, error.Line > 0 ? $"{path}:{Text.NumberText.Integer(error.Line)}: {error.Message}" : $"{error.Message}: {path}") { Target = path, Line = error.Line };
        }
    }

    private int RunIsolated(ScriptRequest request, string text, DialectName dialect, IScriptHost host)
    {
        Runtime isolated = new(new HostPlatform(MemoryEnvironment.CopyOf(platform.Environment), platform.Files, platform.Programs, platform.Machine), dialect);
        using Visit visit = new(isolated, host: host, dialect: dialect);
        Shell shell = isolated.Current;
        (isolated.ArgumentZero, isolated.Positional) = (request.Path ?? shell.Options.Dialect.ToString().ToLowerInvariant(), new IndexedArray(request.Arguments ?? []));
        if (shell.Catalog.Has("SHLVL") && platform.Environment.Get("SHLVL") is { } level && Arithmetic.Number.TryParsePlain(level, out long outer))
        {
            shell.Assign("SHLVL", new IntegerOperand(outer + 1));
        }

        return Guard(shell, () => Scripts.Run(shell, text, FrameKind.Script, isolated.ArgumentZero)) & 0xFF;
    }
}
