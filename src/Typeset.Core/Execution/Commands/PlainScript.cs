using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.Subshells;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Execution.Commands;

/// <summary>An executable file that the system cannot start, because it is a script with no <c>#!</c> line.</summary>
internal static class PlainScript
{
    /// <summary>Like the shells, it takes a NUL in the first line for the mark of a binary file.</summary>
    public static bool IsOne(ShellProcess process, string path)
    {
        const int Sample = 128;
        OpenFile file = process.Platform.Files.Open(path, OpenMode.Read, process.Waiter);
        try
        {
            return !new Input(file, process.Waiter).Read('\n', Sample).Contains('\0');
        }
        finally
        {
            file.Release();
        }
    }

    public static ProgramRequest ForSh(ProgramRequest request, string spelling) =>
        request with { Path = "/bin/sh", Name = "sh", Arguments = [spelling, .. request.Arguments] };

    /// <summary>
    /// Runs it as a new shell of the same dialect would, with the environment and the descriptors of a program.
    /// </summary>
    public static int Run(Shell parent, ProgramRequest request, string spelling)
    {
        ShellProcess outer = parent.Process;
        string text = Files.ReadText(outer, request.Path);
        if (outer.State.MayBecomeProgram)
        {
            outer.StayShellCode();
        }

        MemoryEnvironment environment = new();
        request.Environment.ToList().ForEach(variable => environment.Set(variable.Key, variable.Value));
        IPlatform platform =
            new HostPlatform(environment, outer.Platform.Files, outer.Platform.Programs, outer.Platform.Machine);
        ShellProcess process = new(platform, parent.Dialect, outer.RunningJobs) { Thread = outer.Thread };
        process.State = process.State with
        {
            Descriptors = outer.Descriptors.Copy(),
            OwnFolder = outer.Folder,
            Umask = outer.State.Umask,
            IsInBackground = outer.State.IsInBackground,
        };
        outer.Functions.Exported.ToList().ForEach(process.Functions.Define);
        return SubshellRunner.RunToEnd(process.Current, () =>
            ScriptRunner.RunAsMain(process.Current, text, spelling, request.Arguments, site: null));
    }
}
