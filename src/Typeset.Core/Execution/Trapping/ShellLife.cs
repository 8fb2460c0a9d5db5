namespace Typeset.Core.Execution.Trapping;

/// <summary>Runs a script or a subshell, and then its EXIT trap, however it ends.</summary>
internal static class ShellLife
{
    public static int Run(Shell shell, Action body)
    {
        ShellProcess process = shell.Process;
        int status;
        try
        {
            body();
            status = process.State.Status & 0xFF;
        }
        catch (TypesetException error) when (!error.EndsEverything && shell.Locate(error))
        {
            shell.Report(error);
            status = shell.Rules.StatusAfter(error);
        }
        catch (KilledException killed) when (process.State.Traps is not null && shell.Rules.Traps.RunsExitWhenKilled)
        {
            _ = TrapRunner.AtExit(shell, killed.Status);
            throw;
        }
        catch (Exception error) when (process.State.Traps is not null && error is not (TypesetException or KilledException))
        {
            StopTraps.RunAtEnd(shell);
            throw;
        }

        return process.State.Traps is null ? status : TrapRunner.AtExit(shell, status);
    }
}
