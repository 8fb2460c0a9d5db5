using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Trapping;
using Typeset.Core.Options;

namespace Typeset.Core.Builtins.Processes;

/// <summary>
/// <c>exec</c>. PowerShell's process cannot be replaced, so the program runs and then the script ends with its status.
/// Without one, <c>exec</c> only keeps its redirections, which the command's step sees to.
/// </summary>
internal static class ExecBuiltin
{
    public static int Run(Call call) => Switches.Apply(call, "a:cl", Run);

    private static int Run(Call call, Switches switches)
    {
        if (switches.Operands.Count == 0)
        {
            return 0;
        }

        // A dash in front of its name tells a shell that it is a login shell.
        string? name = switches['l'] ? "-" + (switches.ValueOf('a') ?? switches.Operands[0]) : switches.ValueOf('a');
        bool runsAny = call.Rules.ExecRunsAnyCommand && !call.Shell.Options[Option.PosixBuiltins];
        int status = runsAny && !CommandRunner.IsProgram(call.Shell, switches.Operands[0])
            ? CommandRunner.Run(call.Shell, [.. switches.Operands])
            : ProgramRunner.Run(call.Shell, switches.Operands, new Launch(name, ClearsEnvironment: switches['c']));
        call.Process.Command.Flow = Flow.Exit;
        TrapScopes.ForgetExit(call.Process);
        return status;
    }
}
