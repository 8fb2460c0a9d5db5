using Typeset.Core.Options;
using Typeset.Core.Syntax;

namespace Typeset.Core.Evaluation.Steps;

/// <summary>A command of assignments alone. Its status is that of its last command substitution.</summary>
internal sealed class AssignmentsStep(Shell shell, SimpleCommand command) : Step(shell)
{
    private readonly CompiledAssignment[] assignments = [.. command.Assignments.Select(each => new CompiledAssignment(shell, each))];

    public override void Run()
    {
        Runtime.Line = command.Line;
        Runtime.SubstitutionStatus = 0;
        Runtime.Checkpoint();
        Runtime.Traps?.BeforeCommand(Shell);
        if (Shell.Options[Option.Xtrace])
        {
            Tracer.Line(Shell, string.Concat(assignments.Select(assignment => assignment.RunTraced() + " ")));
        }
        else
        {
            foreach (CompiledAssignment assignment in assignments)
            {
                assignment.Run();
            }
        }

        Runtime.LastArgument = "";
        Finish(Runtime.SubstitutionStatus);
    }
}
