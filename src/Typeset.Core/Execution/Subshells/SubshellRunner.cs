using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Trapping;
using Typeset.Core.Parameters;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Execution.Subshells;

/// <summary>
/// Runs a subshell that ends before its parent goes on. It is a transaction, and costs only what it changes.
/// </summary>
internal static class SubshellRunner
{
    /// <summary>Runs an action so that nothing it changes outlasts it, and returns its status.</summary>
    /// <param name="context">zsh's word for this kind of subshell in <c>zsh_eval_context</c>, if it has one.</param>
    public static int Run(Shell shell, Action action, Channel? output = null, string context = "")
    {
        Limits.EnsureStack();
        ShellProcess process = shell.Process;
        Inheritance parent = process.Inheritance;
        ParameterStore.Transaction transaction = shell.Store.Begin();
        process.State = parent.State.Fork(context, process.Call.Frame);
        try
        {
            process.Descriptors.Set(1, output ?? process.Descriptors[1]);
            return RunToEnd(shell, action);
        }
        finally
        {
            shell.Store.Rollback(transaction);
            process.Inheritance = parent;
            (process.Command.Flow, process.Command.HasExited) = (Flow.Normal, false);
        }
    }

    /// <summary>The life of either form of subshell: it runs, ends however it does, and closes what it holds.</summary>
    public static int RunToEnd(Shell shell, Action action)
    {
        ShellProcess process = shell.Process;
        Attachments attachments = process.Thread.Attachments;
        int mark = attachments.Count;
        int status;
        try
        {
            if (process.State.Traps is not null)
            {
                TrapScopes.EnterSubshell(shell);
            }

            status = ShellLife.Run(shell, action);
        }
        catch (KilledException killed) when (!killed.EndsScript)
        {
            status = killed.Status;
        }
        finally
        {
            process.Descriptors.CloseAll();
        }

        attachments.EndSince(mark);
        return status;
    }
}
