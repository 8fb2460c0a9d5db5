using Typeset.Core.Arithmetic;
using Typeset.Core.Declarations;
using Typeset.Core.Dialects;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.Hosts;
using Typeset.Core.Execution.Redirecting;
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
        string text = request.Text ?? ReadScript(request.Path!, host);
        DialectName dialect = request.Dialect ?? (request.Path is null ? null : DialectDetector.OfScript(text, request.Path)) ?? Dialect;
        FolderAfterScript = null;
        if (request.Isolated)
        {
            return RunIsolated(request, text, dialect, host);
        }

        using Visit visit = new(process, caller, host, dialect, request.Links);
        Shell shell = process.Current;
        int status = RunToEnd(shell, () => ScriptRunner.Source(shell, text, request.Path ?? "(eval)", request.Arguments));
        FolderAfterScript = process.State.OwnFolder;
        if (process.State.Umask is { } umask && process.SubshellDepth == 0)
        {
            platform.Machine.Umask = umask;
        }

        return status;
    }

    /// <summary>Expands shell words. It starts no program and writes no file.</summary>
    public List<string> Expand(string words, IScriptHost host)
    {
        using Visit visit = new(process, host: host, dialect: Dialect);
        Shell shell = process.Current;
        process.HostCall.Platform = Confined.WithoutEffects(platform);
        List<Word> parsed = new Parser(words, shell.Grammar).ParseWords();
        List<string> fields = CompiledWord.Fields(CompiledWord.CompileAll(shell.Expander, parsed));
        process.HostCall.Finish();
        return fields;
    }

    private static int RunToEnd(Shell shell, Func<int> script)
    {
        int status = Guard(shell, script) & 0xFF;
        return Guard(shell, () =>
        {
            shell.Process.HostCall.Finish();
            return status;
        });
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
        catch (KilledException killed)
        {
            return killed.Status;
        }
        catch (OutOfMemoryException)
        {
            shell.Report(new TypesetException(ErrorKind.LimitExceeded, "limit exceeded: available memory"));
            return 1;
        }
    }

    // To the host, /dev/stdin and its kin are the process's own, and not a script's.
    private string ReadHostFile(string path, IScriptHost host)
    {
        using Visit visit = new(process, host: host);
        return Files.ReadText(platform.Files.Open(path, OpenMode.Read, process.Waiter), process.Waiter);
    }

    private string ReadScript(string path, IScriptHost host)
    {
        try
        {
            return ReadHostFile(path, host);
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
        ShellProcess isolated = new(copy, DialectTable.Of(dialect), process.RunningJobs);
        using Visit visit = new(isolated, host: host, dialect: dialect, links: request.Links);
        string name = request.Path ?? dialect.ToString().ToLowerInvariant();
        return RunToEnd(isolated.Current, () => ScriptRunner.RunAsMain(isolated.Current, text, name, request.Arguments ?? []));
    }
}
