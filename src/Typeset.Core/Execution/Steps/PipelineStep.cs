using Typeset.Core.Execution.Jobs;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Subshells;
using Typeset.Core.Options;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

/// <summary>Runs the commands side by side: each but the last as a job, and the last on this thread.</summary>
internal sealed class PipelineStep(Shell shell, Pipeline pipeline) : Step(shell)
{
    private readonly Step last = shell.Compile(pipeline.Commands[pipeline.Commands.Count - 1]);

    protected override bool TrapsFailure => !Command.HasTrappedFailure;

    public override void Run()
    {
        Command.HasTrappedFailure = false;
        if (State.Traps is not null && pipeline.Commands.Count > 1 && !BeginStages())
        {
            return;
        }

        int[] statuses;
        Call.ConditionDepth += pipeline.IsNegated ? 1 : 0;
        try
        {
            statuses = pipeline.Commands.Count == 1 ? [RunHere()] : RunAll();
        }
        finally
        {
            Call.ConditionDepth -= pipeline.IsNegated ? 1 : 0;
        }

        Conclude(statuses);
    }

    // The traps hear of a simple command before it becomes a subshell.
    private bool BeginStages()
    {
        Call.Line = pipeline.Line;
        return pipeline.Commands
            .Where(stage => stage is SimpleCommand && (stage.WritesPipe || !Shell.Options[Option.LastPipe]))
            .All(Begin);
    }

    private int[] RunAll()
    {
        List<Job> stages = [];
        try
        {
            int status = RunLast(StartEarlier(stages));
            foreach (Job stage in stages)
            {
                Process.Waiter.Until(stage.Ended);
                stage.Failure?.Throw();
            }

            Process.Waiter.Attend();
            return [.. stages.Select(stage => stage.Status), status];
        }
        finally
        {
            stages.ForEach(stage => stage.Stop());
            stages.ForEach(stage => stage.Ended.Block());
        }
    }

    /// <returns>The input of the last command.</returns>
    private OpenFile StartEarlier(List<Job> stages)
    {
        OpenFile? input = null;
        foreach (Statement command in pipeline.Commands.Take(pipeline.Commands.Count - 1))
        {
            Pipe? pipe = null;
            try
            {
                pipe = Process.Platform.Programs.CreatePipe();
                stages.Add(JobRunner.Fork(Shell, command, JobKind.Stage, input, pipe.Value.WriteEnd));
                pipe.Value.ReadEnd.Hold();
            }
            finally
            {
                input?.Release();
                pipe?.Release();
            }

            input = pipe.Value.ReadEnd;
        }

        return input!;
    }

    // Closing the pipe afterwards is what ends an earlier command that has more to say.
    private int RunLast(OpenFile input)
    {
        DescriptorChanges changes = new(Process, pipeline, joins: false);
        changes.Add(0, input, writes: false);
        input.Release();
        try
        {
            return Shell.Options[Option.LastPipe] ? RunHere() : SubshellRunner.Run(Shell, last.Run);
        }
        finally
        {
            changes.Undo();
        }
    }

    private int RunHere()
    {
        last.Run();
        return State.Status;
    }

    private void Conclude(int[] statuses)
    {
        int status = Shell.Options[Option.PipeFail]
            ? statuses.LastOrDefault(each => each != 0)
            : statuses[statuses.Length - 1];
        if (pipeline.IsNegated && Command.Flow == Flow.Normal)
        {
            (State.Status, State.PipeStatus) = (status == 0 ? 1 : 0, statuses);
        }
        else
        {
            Finish(status, statuses);
        }
    }
}
