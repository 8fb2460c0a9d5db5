using Typeset.Core.Execution.Hosts;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Execution.Commands;

/// <summary>Runs one of the host's own commands as if it were a builtin.</summary>
internal static class HostCommandRunner
{
    public static bool Has(ShellProcess process, string name)
    {
        bool has = false;
        return process.HostCall.Links.Commands is { } commands
            && process.TellHost(_ => has = commands.Has(name))
            && has;
    }

    public static int Run(Shell shell, IReadOnlyList<string> words)
    {
        ShellProcess process = shell.Process;
        IHostCommands commands = process.HostCall.Links.Commands!;

        // For a job, the host's thread must not wait on a pipe, since it may be the one that should empty it.
        bool isJob = process.Thread.Job is not null;
        Output output = isJob ? new BufferOutput() : new ToDescriptor(process, 1);
        Output errors = isJob ? new BufferOutput() : new ToDescriptor(process, 2);
        HostCommandCall call = new(process, words, InputFor(process, commands, words), output, errors);
        (int status, string folder) = (1, process.Folder);
        process.TellHost(_ => (status, folder) = commands.Run(call));
        process.State.OwnFolder = folder == process.Folder ? process.State.OwnFolder : folder;
        if (isJob)
        {
            shell.WriteError(((BufferOutput)errors).Text);
            shell.Write(((BufferOutput)output).Text);
        }

        return status;
    }

    // A command takes all of its input at once, which must not be the rest of a loop's.
    private static string? InputFor(ShellProcess process, IHostCommands commands, IReadOnlyList<string> words)
    {
        bool isGiven = process.Command.HasOwnInput;
        if (!isGiven && process.Descriptors[0] is { Source: not null } input && input != process.HostCall.OwnInput)
        {
            process.TellHost(_ => isGiven = commands.NeedsInput(words));
        }

        return isGiven ? Files.InputAt(process, 0).ReadToEnd() : null;
    }

    // The command may call Typeset in turn, which then has other descriptors.
    private sealed class ToDescriptor(ShellProcess process, int descriptor) : Output
    {
        private readonly Channel? channel = process.Descriptors[descriptor];
        private readonly Waiter waiter = process.Waiter;

        public override void Write(string text) => channel?.Write(text, waiter);
    }
}
