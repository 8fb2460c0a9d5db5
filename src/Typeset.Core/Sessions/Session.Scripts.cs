using Typeset.Core.Arithmetic;
using Typeset.Core.Declarations;
using Typeset.Core.Dialects;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.Hosts;
using Typeset.Core.Execution.State;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Text;
using Typeset.Core.Transfer;

namespace Typeset.Core.Sessions;

// Declaration commands, scripts and expansion.
internal sealed partial class Session
{
    /// <summary>Where the last script ended up, if it changed folder and was not isolated.</summary>
    public string? FolderAfterScript { get; private set; }

    public string FlagsOf(string command) => process.ShellOf(Dialect).Declarations.SyntaxOf(command)?.Allowed ?? "";

    public int RunCommand(string command, IReadOnlyList<Argument> arguments, Scope caller, IScriptHost host)
    {
        // A dialect that lacks the command borrows it: yash's "declare" is its typeset, and "integer" and "float" are zsh's.
        using Visit visit = new(process, caller, host, command is "integer" or "float" ? DialectName.Zsh : Dialect);
        Shell shell = process.Current;
        string known = shell.Declarations.SyntaxOf(command) is null ? "typeset" : command;
        return Guard(shell, () => shell.Declarations.Run(known, arguments));
    }

    public int RunScript(ScriptRequest request, Scope caller, IScriptHost host)
    {
        string text = request.Text ?? ReadFile(request.Path!);
        DialectName dialect = request.Dialect ?? (request.Path is null ? null : DialectDetector.OfScript(text, request.Path)) ?? Dialect;
        FolderAfterScript = null;
        if (request.Isolated)
        {
            return RunIsolated(request, text, dialect, host);
        }

        using Visit visit = new(process, caller, host, dialect);
        int status = Guard(process.Current, () => ScriptRunner.Source(process.Current, text, request.Path ?? "(eval)", request.Arguments));
        FolderAfterScript = process.State.OwnFolder;
        return status & 0xFF;
    }

    /// <summary>Expands shell words. It starts no program and writes no file.</summary>
    public List<string> Expand(string words, IScriptHost host)
    {
        using Visit visit = new(process, host: host, dialect: Dialect);
        Shell shell = process.Current;
        IPlatform unconfined = process.Platform;
        try
        {
            process.HostCall.Platform = Confined.WithoutEffects(unconfined);
            return CompiledWord.Fields(CompiledWord.CompileAll(shell.Expander, new Parser(words, shell.Grammar).ParseWords()));
        }
        finally
        {
            process.HostCall.Platform = unconfined;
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
            return ScriptRunner.ReadFile(process, path);
        }
        catch (TypesetException error)
        {
            string message = error.Line > 0 ? $"{path}:{NumberText.Integer(error.Line)}: {error.Message}" : $"{error.Message}: {path}";
            throw new TypesetException(error.Kind, message) { Target = path, Line = error.Line };
        }
    }

    private int RunIsolated(ScriptRequest request, string text, DialectName dialect, IScriptHost host)
    {
        HostPlatform copy = new(MemoryEnvironment.CopyOf(platform.Environment), platform.Files, platform.Programs, platform.Machine);
        ShellProcess isolated = new(copy, DialectTable.Of(dialect));
        using Visit visit = new(isolated, host: host, dialect: dialect);
        Shell shell = isolated.Current;
        isolated.Call.ArgumentZero = request.Path ?? shell.Options.Dialect.ToString().ToLowerInvariant();
        isolated.Call.Positional = new IndexedArray(request.Arguments ?? []);
        if (shell.Catalog.Has("SHLVL") && platform.Environment.Get("SHLVL") is { } level && Number.TryParsePlain(level, out long outer))
        {
            shell.Assign("SHLVL", new IntegerOperand(outer + 1));
        }

        return Guard(shell, () => ScriptRunner.Run(shell, text, FrameKind.Script, isolated.Call.ArgumentZero)) & 0xFF;
    }
}
