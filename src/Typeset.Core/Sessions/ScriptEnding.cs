using Typeset.Core.Execution;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Trapping;

namespace Typeset.Core.Sessions;

/// <summary>
/// Decides what the end of a call from the host is to the traps. PowerShell goes on, so the only EXIT trap that can run
/// is one that this call has set.
/// </summary>
internal static class ScriptEnding
{
    /// <param name="setsUpSession">
    /// Its EXIT trap is meant for the session's end, so it runs only if the script exits.
    /// </param>
    public static int Run(Shell shell, bool setsUpSession, Func<int> script)
    {
        ShellProcess process = shell.Process;

        // A script that is waiting for the host may have one, which is not this call's to run.
        Trap? waiting = process.State.Traps?[TrapEvent.Exit];
        TrapScopes.ForgetExit(process);
        try
        {
            return ShellLife.Run(shell, () =>
            {
                process.State.Status = script();
                if (setsUpSession
                    && process.Command.Flow != Flow.Exit
                    && process.State.Traps?[TrapEvent.Exit] is not null)
                {
                    TrapScopes.ForgetExit(process);
                    process.TellHost(host =>
                        host.Note("the EXIT trap will not run, since it is for the end of the session"));
                }
            });
        }
        finally
        {
            process.State.Traps = process.State.Traps?.With(TrapEvent.Exit, waiting);
        }
    }
}
