using Typeset.Core.Execution.State;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;

namespace Typeset.Core.Execution.Subshells;

/// <summary>Runs a subshell that ends before its parent goes on. It is a transaction, and costs only what it changes.</summary>
internal static class SubshellRunner
{
    /// <summary>Runs an action so that nothing it changes outlasts it, and returns its status.</summary>
    /// <param name="context">zsh's word for this kind of subshell in <c>zsh_eval_context</c>, if it has one.</param>
    public static int Run(Shell shell, Action action, Output? output = null, string context = "")
    {
        Limits.EnsureStack();
        ShellProcess process = shell.Process;
        Inheritance parent = process.Inheritance;
        ParameterStore.Transaction transaction = shell.Store.Begin();
        process.State = parent.State.Fork(context, process.Call.Frame);
        process.State.Descriptors = output is null ? process.Descriptors : process.Descriptors.With(1, output);
        try
        {
            action();
            return process.State.Status;
        }
        catch (TypesetException error) when (!error.EndsEverything && shell.Locate(error))
        {
            shell.Report(error);
            return shell.Rules.StatusAfter(error);
        }
        finally
        {
            shell.Store.Rollback(transaction);
            process.Inheritance = parent;
            process.Command.Flow = Flow.Normal;
        }
    }
}
