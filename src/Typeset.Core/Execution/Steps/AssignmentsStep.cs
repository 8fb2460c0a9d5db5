using Typeset.Core.Execution.Commands;
using Typeset.Core.Options;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

/// <summary>A command of assignments alone. Its status is that of its last command substitution.</summary>
internal sealed class AssignmentsStep(Shell shell, SimpleCommand command) : Step(shell)
{
    private readonly CompiledAssignment[] assignments =
        [.. command.Assignments.Select(each => new CompiledAssignment(shell, each))];

    public override void Run()
    {
        Call.Line = command.Line;
        Command.SubstitutionStatus = 0;
        Process.Checkpoint();
        if (!Begin(command))
        {
            return;
        }

        if (Shell.Options[Option.Xtrace])
        {
            Tracer.Assignments(Shell, assignments.Select(assignment => assignment.RunTraced()));
        }
        else
        {
            foreach (CompiledAssignment assignment in assignments)
            {
                assignment.Run();
            }
        }

        State.LastArgument = "";
        Finish(Command.SubstitutionStatus);
    }
}
