using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Subshells;
using Typeset.Core.Execution.Trapping;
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
            Step step = steps[i] ??= Shell.Compile(block.Statements[i]);
            if (State.Traps is null)
            {
                step.Run();
            }
            else
            {
                TrapRunner.RunStatement(Shell, block.Statements[i], step);
            }
        }
    }
}

internal sealed class AndOrStep(Shell shell, AndOr list) : Step(shell)
{
    private readonly Step[] steps =
        [shell.Compile(list.First), .. list.Rest.Select(link => shell.Compile(link.Statement))];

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

internal sealed class SubshellStep(Shell shell, Subshell subshell) : Step(shell)
{
    private readonly Step body = shell.Compile(subshell.Body);

    public override void Run()
    {
        int status = SubshellRunner.Run(Shell, RunBody);
        Command.Current = State.Traps is not null && Call.Trap is null ? subshell : Command.Current;
        Finish(status);
    }

    private void RunBody()
    {
        Call.LoopDepth = Shell.Rules.SubshellForgetsLoops ? 0 : Call.LoopDepth;
        body.Run();
    }
}
