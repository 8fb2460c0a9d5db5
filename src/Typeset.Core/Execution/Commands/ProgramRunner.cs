using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Subshells;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Execution.Commands;

/// <summary>How <c>exec</c> asks for a program to be started.</summary>
internal readonly record struct Launch(string? Name = null, bool ClearsEnvironment = false);

/// <summary>Starts the program that a command names, with the process's descriptors, and waits for it.</summary>
internal static class ProgramRunner
{
    private const int CannotRun = 126;
    private const int NotFound = 127;

    public static int Run(Shell shell, IReadOnlyList<string> words, Launch launch = default)
    {
        string name = words[0];
        if (ProgramFinder.FindAll(shell, name).FirstOrDefault() is not { } path)
        {
            return RunWithoutProgram(shell, words);
        }

        try
        {
            return Run(shell, RequestFor(shell, path, words, launch), path);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError && !error.IsReported)
        {
            return Fail(shell, name, error.Message, CannotRun);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.NotRepresentable && shell.Locate(error))
        {
            shell.Report(error);
            return CannotRun;
        }
    }

    private static int RunWithoutProgram(Shell shell, IReadOnlyList<string> words)
    {
        if (shell.Process.State.MayBecomeProgram)
        {
            shell.Process.StayShellCode();
        }

        string name = words[0];
        return HostCommandRunner.Has(shell.Process, name) ? HostCommandRunner.Run(shell, words)
            : StandIns.Has(shell, name) ? new StandIns(shell, name).Run([.. words.Skip(1)])
            : FailToFind(shell, words);
    }

    private static int Run(Shell shell, ProgramRequest request, string spelling)
    {
        ShellProcess process = shell.Process;
        Child child;
        try
        {
            child = Start(process, request);
        }
        catch (TypesetException error)
            when (error.Message == FileErrors.NotAProgram && PlainScript.IsOne(process, request.Path))
        {
            if (shell.Rules.RunsPlainScriptsItself)
            {
                return PlainScript.Run(shell, request, spelling);
            }

            child = Start(process, PlainScript.ForSh(request, spelling));
        }

        process.Thread.Job?.UnderWay.Set();
        if (process.State.MayBecomeProgram)
        {
            process.Thread.Job!.Identify(child.Id);
            process.Descriptors.CloseAll();
        }

        return ProgramWatch.Await(process, child, hasTerminal: request.Descriptors[1]?.IsTerminal == true);
    }

    private static Child Start(ShellProcess process, ProgramRequest request)
    {
        process.Checkpoint();
        if (!request.IsInBackground)
        {
            process.HostCall.LendTerminal();
        }

        return process.Platform.Programs.Start(request);
    }

    private static ProgramRequest RequestFor(Shell shell, string path, IReadOnlyList<string> words, Launch launch)
    {
        ShellProcess process = shell.Process;
        List<KeyValuePair<string, string>> environment = launch.ClearsEnvironment ? [] : EnvironmentFor(shell, path);

        // Many words may share one string, but each is copied for the program.
        long length = 0;
        words.ToList().ForEach(word => length += word.Length);
        environment.ForEach(entry => length += entry.Value.Length);
        MemoryMeter.CheckRoomFor(sizeof(char) * length);
        if (!process.Platform.Programs.PassesAllDescriptors && words.Any(word => Descriptors.NamedBy(word) > 2))
        {
            throw FileErrors.Because(
                "on this system a program gets no descriptor above 2, so no <(...) either; use =(...)");
        }

        string? chosenName = launch.Name ?? ChosenName(shell);
        OpenFile?[] files = process.Descriptors.ForProgram(process.Waiter);
        return new(process.Resolve(path), [.. words.Skip(1)], environment, process.Folder, files)
        {
            Name = chosenName ?? words[0],
            IsRenamed = chosenName is not null,
            Umask = process.State.Umask is { } own && own != process.Platform.Machine.Umask ? own : null,
            Closed = process.Descriptors.Closed,
            IsInBackground = process.State.IsInBackground,
        };
    }

    private static string? ChosenName(Shell shell) =>
        shell.Rules.HonoursArgv0 && shell.Store.Find("ARGV0") is { IsList: false } zero && zero.Has(Attributes.Export)
            ? zero.Unpadded()
            : null;

    private static List<KeyValuePair<string, string>> EnvironmentFor(Shell shell, string path)
    {
        List<KeyValuePair<string, string>> environment = shell.Store.Exports();
        environment.RemoveAll(entry => entry.Key is "_" or "ARGV0");
        ExportedFunctions.AddTo(environment, shell.Process);
        environment.Add(new("_", path));
        return environment;
    }

    private static int FailToFind(Shell shell, IReadOnlyList<string> words)
    {
        string name = words[0];
        if (!ProgramFinder.HasFolder(shell, name))
        {
            return CallNotFoundHandler(shell, words) ?? Fail(shell, name, "command not found", NotFound);
        }

        return shell.Process.Platform.Files.Stat(shell.Process.Resolve(name)) is null
            ? Fail(shell, name, FileErrors.Missing, NotFound)
            : Fail(shell, name, FileErrors.Denied, CannotRun);
    }

    // It runs in the subshell that would have become the program, where it must not be asked about its own commands.
    private static int? CallNotFoundHandler(Shell shell, IReadOnlyList<string> words)
    {
        ShellProcess process = shell.Process;
        if (process.Functions.Find(shell.Rules.NotFoundHandler) is not { IsDisabled: false } handler)
        {
            return null;
        }

        if (process.State.MayBecomeProgram)
        {
            process.StayShellCode();
        }

        return SubshellRunner.Run(shell, () =>
        {
            process.Functions.Remove(handler.Name);
            FunctionRunner.Call(process, handler, new IndexedArray(words));
        });
    }

    private static int Fail(Shell shell, string name, string cause, int status)
    {
        shell.Report(
            new TypesetException(ErrorKind.CommandNotFound, shell.Wording.WithSubject(cause, name)) { Target = name });
        return status;
    }
}
