using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Subshells;
using Typeset.Core.Options;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

internal sealed class BlockStep(Shell shell, Block block) : Step(shell)
{
    // Compiled as they are reached, so that a branch that is never taken costs nothing.
    private readonly Step?[] steps = new Step?[block.Statements.Count];

    public override void Run()
    {
        State.Status = steps.Length == 0 ? 0 : State.Status;
        for (int i = 0; i < steps.Length && Command.Flow == Flow.Normal; i++)
        {
            (steps[i] ??= Shell.Compile(block.Statements[i])).Run();
        }
    }
}

internal sealed class AndOrStep(Shell shell, AndOr list) : Step(shell)
{
    private readonly Step[] steps = [shell.Compile(list.First), .. list.Rest.Select(link => shell.Compile(link.Statement))];

    public override void Run()
    {
        bool succeeded = steps[0].Test();
        for (int i = 1; i < steps.Length && Command.Flow == Flow.Normal; i++)
        {
            if (list.Rest[i - 1].IsAnd != succeeded)
            {
                continue;
            }

            if (i < steps.Length - 1)
            {
                succeeded = steps[i].Test();
            }
            else
            {
                steps[i].Run();
            }
        }
    }
}

/// <summary>Runs the commands one after another, each with the whole output of the one before.</summary>
internal sealed class PipelineStep(Shell shell, Pipeline pipeline) : Step(shell)
{
    private readonly Step[] steps = [.. pipeline.Commands.Select(shell.Compile)];

    public override void Run()
    {
        int[] statuses = new int[steps.Length];
        Channel? input = Process.Descriptors[0];
        Call.ConditionDepth += pipeline.IsNegated ? 1 : 0;
        try
        {
            for (int i = 0; i < steps.Length; i++)
            {
                BufferOutput? output = i < steps.Length - 1 ? new() : null;
                bool staysHere = output is null && (i == 0 || Shell.Options[Option.LastPipe]);
                statuses[i] = staysHere ? RunHere(steps[i]) : SubshellRunner.Run(Shell, steps[i].Run, output);
                State.Descriptors = output is null ? Process.Descriptors : Process.Descriptors.With(0, new TextInput(output.Text));
            }
        }
        finally
        {
            Call.ConditionDepth -= pipeline.IsNegated ? 1 : 0;
            State.Descriptors = Process.Descriptors.With(0, input);
        }

        Conclude(statuses);
    }

    private int RunHere(Step step)
    {
        step.Run();
        return State.Status;
    }

    private void Conclude(int[] statuses)
    {
        int status = Shell.Options[Option.PipeFail] ? statuses.LastOrDefault(each => each != 0) : statuses[statuses.Length - 1];
        if (pipeline.IsNegated && Command.Flow == Flow.Normal)
        {
            State.Status = status == 0 ? 1 : 0;
        }
        else
        {
            Finish(status);
        }

        State.PipeStatus = statuses;
    }
}

internal sealed class SubshellStep(Shell shell, Subshell subshell) : Step(shell)
{
    private readonly Step body = shell.Compile(subshell.Body);

    public override void Run() => Finish(SubshellRunner.Run(Shell, body.Run));
}
