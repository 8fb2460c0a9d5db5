using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Steps;
using Typeset.Core.Execution.Subshells;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Jobs;

/// <summary>Runs a subshell beside its parent. It gets a copy of the process, and a thread.</summary>
internal static class JobRunner
{
    /// <param name="input">Null leaves descriptor 0 as the parent has it.</param>
    public static Job Fork(
        Shell shell, Statement body, JobKind kind, Channel? input = null, Channel? output = null, string context = "")
    {
        ShellProcess parent = shell.Process;
        ShellProcess child = parent.Copy(context);
        Descriptors descriptors = child.Descriptors;
        try
        {
            descriptors.Set(0, input ?? descriptors[0]);
            descriptors.Set(1, output ?? descriptors[1]);
            descriptors.PrepareForOtherThread(parent.Waiter);
        }
        catch (TypesetException)
        {
            descriptors.CloseAll();
            throw;
        }

        child.State.IsInBackground |= kind is JobKind.Background or JobKind.Disowned;
        return Job.Start(parent, kind, thread => Run(child, thread, Unwrapped(body)), cleanUp: descriptors.CloseAll);
    }

    /// <summary><c>command &amp;</c>. It must not take the input that is typed for PowerShell.</summary>
    public static void StartInBackground(Shell shell, Background syntax)
    {
        ShellProcess process = shell.Process;
        NullDevice? input = process.Descriptors[0] == process.HostCall.OwnInput ? new() : null;
        try
        {
            Job job = Fork(shell, syntax.Body, syntax.IsDisowned ? JobKind.Disowned : JobKind.Background, input);
            process.State.LastJob = job;
            if (!syntax.IsDisowned)
            {
                (process.State.Jobs ??= new()).Add(job, syntax.Body);
            }
        }
        finally
        {
            input?.Release();
        }
    }

    // The job is a subshell already.
    private static Statement Unwrapped(Statement statement) => statement switch
    {
        Subshell subshell => Unwrapped(subshell.Body),
        Block { Statements: [{ } only] } => Unwrapped(only),
        Redirected { Body: Subshell subshell } redirected => redirected with { Body = subshell.Body },
        _ => statement,
    };

    private static int Run(ShellProcess process, ShellThread thread, Statement body)
    {
        process.Thread = thread;
        process.State.Subshell!.Id = thread.Job!.OwnId;
        Shell shell = process.Current;
        process.State.MayBecomeProgram = true;
        if (body is not (SimpleCommand or Redirected { Body: SimpleCommand }))
        {
            process.StayShellCode();
        }

        return SubshellRunner.RunToEnd(shell, () =>
        {
            try
            {
                StepCompiler.Compile(shell, body, isLast: true).Run();
            }
            catch (TypesetException error) when (thread.Job!.Kind != JobKind.Stage && shell.Locate(error))
            {
                // Nobody takes over this job's failure.
                shell.Report(error);
                throw;
            }
        });
    }
}
