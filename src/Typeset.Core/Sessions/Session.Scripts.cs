using Typeset.Core.Declarations;
using Typeset.Core.Dialects;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.Hosts;
using Typeset.Core.Execution.Redirecting;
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
    private readonly Reentries reentries = new();

    /// <summary>Changes whenever a function may have gone.</summary>
    public int FunctionRemovals => process.Functions.Removals;

    public bool IsInSubshell => process.SubshellDepth > 0;

    public bool HasFunction(string name) => process.Functions.Find(name) is not null;

    public string FlagsOf(string command) => process.ShellOf(Dialect).Declarations.SyntaxOf(command)?.Allowed ?? "";

    public int RunCommand(string command, IReadOnlyList<Argument> arguments, Caller caller, IScriptHost host)
    {
        // A dialect that lacks the command borrows it: yash's "declare" is its typeset, and "integer" and "float" are
        // zsh's.
        using Visit visit = new(process, caller, host, command is "integer" or "float" ? DialectName.Zsh : Dialect);
        Shell shell = process.Current;
        string known = shell.Declarations.SyntaxOf(command) is null ? "typeset" : command;
        int status = Guard(shell, () => shell.Declarations.Run(known, arguments));
        ExportedFunctions.Publish(process, platform.Environment);
        return status;
    }

    public ScriptResult RunScript(ScriptRequest request, Caller caller, IScriptHost host) =>
        reentries.RunScript(() => Start(request, caller, host)) ?? new(1, Folder: null, Defined: []);

    /// <summary>Whether a process is this session's own, and not a job's copy.</summary>
    public bool Owns(ShellProcess caller) => caller == process;

    /// <summary>
    /// While the host runs a command for shell code, all its calls go to that code's process, as it is just then.
    /// </summary>
    public T Lend<T>(ShellProcess caller, Func<T> command)
    {
        bool isSubshell = caller.SubshellDepth > 0;
        (ShellProcess own, bool wasLent) = (process, caller.IsLent);
        (process, caller.IsLent) = (caller, true);
        caller.Visits++;
        try
        {
            IEnvironment real = (platform.Environment as SharedEnvironment)?.Real ?? platform.Environment;
            return reentries.RunCommand(() => isSubshell ? caller.Store.ShownIn(real, command) : command());
        }
        finally
        {
            caller.Visits--;
            caller.Store.BeginVisit();
            (process, caller.IsLent) = (own, wasLent);
        }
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

    private ScriptResult Start(ScriptRequest request, Caller caller, IScriptHost host)
    {
        if (request.Function is { } name)
        {
            ShellFunction function = process.Functions.Find(name)
                ?? throw new TypesetException(ErrorKind.CommandNotFound, $"no such function: {name}") { Target = name };
            IndexedArray arguments = new(request.Arguments ?? []);
            return RunHere(request, caller, host, function.Dialect.Name, _ =>
                FunctionRunner.Call(process, function, arguments));
        }

        string text = request.Text is { } given ? LineEnds.Read(given, platform) : ReadScript(request.Path!, host);
        DialectName dialect = request.Dialect
            ?? (request.Path is null ? null : DialectDetector.OfScript(text, request.Path))
            ?? Dialect;
        return request.Isolated
            ? RunIsolated(request, text, dialect, host)
            : RunHere(request, caller, host, dialect, shell =>
                ScriptRunner.Source(shell, text, request.Path ?? "(eval)", request.Arguments, SiteOf(request)));
    }

    private ScriptResult RunHere(
        ScriptRequest request, Caller caller, IScriptHost host, DialectName dialect, Func<Shell, int> run)
    {
        using Visit visit =
            new(process, request.Global ? caller with { Scope = Global } : caller, host, dialect, request.Links);
        using LocalLoad? load = request.Local ? BeginLoad(caller.Scope) : ContinueLoad(request.Function);
        Shell shell = process.Current;
        process.State.LastArgument = request.Arguments is [.., var last] ? last : request.Path ?? "";
        FunctionTable before = process.Functions.Snapshot();
        List<Scope> hidden = request.Global ? Store.HideLocals() : [];
        try
        {
            ScriptResult result = Run(shell, request, () => run(shell));
            if (process.State.Umask is { } umask && process.SubshellDepth == 0)
            {
                load?.NoteUmask(platform.Machine.Umask, umask);
                platform.Machine.Umask = umask;
            }

            return result with
            {
                Folder = process.State.OwnFolder,
                Defined = process.Functions.DefinedSince(before),
                Load = load,
            };
        }
        finally
        {
            hidden.ForEach(Store.ResumeScope);
            ExportedFunctions.Publish(process, platform.Environment);
        }
    }

    private Origin? SiteOf(ScriptRequest request) => request.Path is { } path ? process.SiteOf(path) : null;

    private ScriptResult Run(Shell shell, ScriptRequest request, Func<int> script)
    {
        return request.ListsChanges ? VariableChange.ListedFor(shell.Process, Result) : Result();

        ScriptResult Result() => new(RunToEnd(shell, request, script), Folder: null, Defined: []);
    }

    private int RunToEnd(Shell shell, ScriptRequest request, Func<int> script)
    {
        bool isInteractive = request.Interactive || StartupFile.IsNamedAsOne(request.Path);
        bool setsUpSession = !request.Isolated && (isInteractive || request.IsSourced);
        int status = Guard(shell, () =>
        {
            using StartupFile? startup = isInteractive ? new(shell) : null;
            return ScriptEnding.Run(shell, setsUpSession, script);
        });
        return Guard(shell, () =>
        {
            shell.Process.HostCall.Finish();

            // A stop that only ended its last program must not pass for a script's own end.
            shell.Process.Stop.ThrowIfCancellationRequested();
            return status;
        });
    }

    private int Guard(Shell shell, Func<int> run)
    {
        try
        {
            return run();
        }
        catch (TypesetException error) when (reentries.PassesOn(error))
        {
            return 1;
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
    private byte[] ReadHostFile(string path, IScriptHost host)
    {
        using Visit visit = new(process, host: host);
        return Files.ReadBytes(platform.Files.Open(path, OpenMode.Read, process.Waiter), process.Waiter);
    }

    private string ReadScript(string path, IScriptHost host)
    {
        try
        {
            return TextFile.Decode(ReadHostFile(path, host));
        }
        catch (TypesetException error)
        {
            string message = error.Line > 0
                ? $"{path}:{NumberText.Integer(error.Line)}: {error.Message}"
                : $"{error.Message}: {path}";
            throw new TypesetException(error.Kind, message) { Target = path, Line = error.Line };
        }
    }

    private ScriptResult RunIsolated(ScriptRequest request, string text, DialectName dialect, IScriptHost host)
    {
        HostPlatform copy =
            new(MemoryEnvironment.CopyOf(platform.Environment), platform.Files, platform.Programs, platform.Machine);
        ShellProcess isolated = new(copy, DialectTable.Of(dialect), process.RunningJobs);
        using Visit visit = new(isolated, host: host, dialect: dialect, links: request.Links);
        string name = request.Path ?? dialect.ToString().ToLowerInvariant();
        return Run(isolated.Current, request, () =>
            ScriptRunner.RunAsMain(isolated.Current, text, name, request.Arguments ?? [], site: null));
    }
}
