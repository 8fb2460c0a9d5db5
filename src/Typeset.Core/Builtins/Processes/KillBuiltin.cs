using System.Text.RegularExpressions;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Jobs;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Trapping;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Processes;

/// <summary>
/// <c>kill</c>. It must be a builtin, since neither a job of shell code nor the script is a process of its own.
/// </summary>
internal sealed class KillBuiltin(Call call, int signal)
{
    private const int AfterSignal = 128;

    // Whether the signal leaves a process as it is.
    private bool IsHarmless =>
        signal == 0 || Signals.Names.ElementAtOrDefault(signal) is "CHLD" or "CONT" or "URG" or "WINCH";

    public static int Run(Call call)
    {
        (string name, int skipped) = call.Arguments switch
        {
            ["-s" or "-n", var given, ..] => (given, 2),
            [['-', not '-', ..] option, ..] => (option.Substring(1), 1),
            _ => ("TERM", 0),
        };
        List<string> operands = [.. call.Arguments.Skip(skipped).SkipWhile(word => word == "--")];
        if (name is "l" or "L")
        {
            return List(call, operands);
        }

        if (NumberOf(name) is not (>= 0 and int number))
        {
            return call.Fail(ErrorKind.InvalidArgument, $"unknown signal: {name}");
        }

        KillBuiltin kill = new(call, number);
        int status = operands.Count == 0
            ? Switches.Usage(call, "not enough arguments")
            : operands.ConvertAll(kill.Send).Max();

        // A trap that leaves by return or exit has given its own status.
        return call.Process.Command.Flow == Flow.Normal ? status : call.Process.State.Status;
    }

    private static int NumberOf(string name) =>
        Descriptors.NumberIn(name) ?? Signals.NumberOf(Regex.Replace(name.ToUpperInvariant(), "^SIG", ""));

    // A name gives its number, and a number or a status its name.
    private static int List(Call call, List<string> words)
    {
        if (words.Count == 0)
        {
            call.Write(string.Join(" ", Signals.Names.Skip(1)) + "\n");
            return 0;
        }

        foreach (string word in words)
        {
            int number = NumberOf(word);
            if (Signals.Names.ElementAtOrDefault(number > AfterSignal ? number - AfterSignal : number) is not { } name)
            {
                return call.Fail(ErrorKind.InvalidArgument, $"unknown signal: {word}");
            }

            call.Write((Descriptors.NumberIn(word) is null ? NumberText.Integer(number) : name) + "\n");
        }

        return 0;
    }

    private int Send(string word)
    {
        try
        {
            int? id = word switch
            {
                ['%', ..] => JobBuiltins.Find(call, word)?.IdFor(call.Process.Waiter),
                _ => Switches.TryNumber(word, out int number) ? number : throw FileErrors.Because("illegal pid"),
            };
            if (id is not null)
            {
                SendTo(id.Value);
            }

            return id is null ? 1 : 0;
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError)
        {
            return call.Fail(ErrorKind.InvalidArgument, $"kill {word} failed: {error.Message}");
        }
    }

    private void SendTo(int id)
    {
        ShellProcess process = call.Process;
        bool isScript = id == 0 || Math.Abs((long)id) == process.Platform.Machine.ProcessId;
        if (!isScript && !RunningJobs.IsOwnId(id))
        {
            process.Platform.Programs.Signal(id, signal);
            return;
        }

        if (Signals.Names.ElementAtOrDefault(signal) is "STOP" or "TSTP" or "TTIN" or "TTOU")
        {
            throw FileErrors.Because("shell code cannot be suspended");
        }

        if (id == process.State.Subshell?.Id)
        {
            EndSubshell();
        }
        else if (!(isScript ? EndScript(withJobs: id <= 0) : EndJob(id)))
        {
            throw FileErrors.Because("no such process");
        }
    }

    // What is meant for the script, or for its group, must never reach PowerShell.
    private bool EndScript(bool withJobs)
    {
        ShellProcess process = call.Process;
        if (process.SubshellDepth == 0 && IsTrappedIn(process.State.Traps))
        {
            process.RunningJobs.Of(process.HostCall)
                .FindAll(_ => withJobs && !IsHarmless)
                .ForEach(job => job.Stop(signal));
            TrapRunner.Raise(call.Shell, (TrapEvent)signal);
            return true;
        }

        bool wasReached = false;
        process.TellHost(_ =>
        {
            wasReached = true;
            ShellProcess script = process.HostCall.Process;
            if (IsTrappedIn(script.SubshellDepth == 0 ? script.State.Traps : script.State.Traps?.OfScript))
            {
                process.HostCall.PostSignal((TrapEvent)signal);
            }
            else if (!IsHarmless)
            {
                process.RunningJobs.Of(process.HostCall).FindAll(_ => withJobs).ForEach(job => job.Stop(signal));
                throw new KilledException(signal) { EndsScript = true };
            }
        });
        return wasReached;
    }

    private bool IsTrappedIn(Traps? traps) =>
        signal > 0 && Signals.Names.ElementAtOrDefault(signal) != "KILL" && traps?[(TrapEvent)signal] is not null;

    private void EndSubshell()
    {
        if (IsTrappedIn(call.Process.State.Traps))
        {
            TrapRunner.Raise(call.Shell, (TrapEvent)signal);
        }
        else if (!IsHarmless)
        {
            throw new KilledException(signal);
        }
    }

    private bool EndJob(int id)
    {
        Job? job = call.Process.RunningJobs.Of(null).Find(running => running.OwnId == id);
        if (!IsHarmless)
        {
            job?.Stop(signal);
        }

        return job is not null;
    }
}
