using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

/// <summary>Chooses the step for each kind of statement.</summary>
internal static class StepCompiler
{
    public static Step Compile(Shell shell, Statement statement)
    {
        Limits.EnsureStack();
        return statement switch
        {
            SimpleCommand { Words.Count: 0 } command => new AssignmentsStep(shell, command),
            SimpleCommand command => new CommandStep(shell, command, []),
            Block { Statements: [{ } only] } => Compile(shell, only),
            Block block => new BlockStep(shell, block),
            Group group => Compile(shell, group.Body),
            AndOr list => new AndOrStep(shell, list),
            Pipeline pipeline => new PipelineStep(shell, pipeline),
            Redirected { Body: SimpleCommand { Words.Count: > 0 } or SimpleCommand { Assignments.Count: 0 } } redirected =>
                new CommandStep(shell, (SimpleCommand)redirected.Body, redirected.Redirections),
            Redirected redirected => new RedirectedStep(shell, redirected, Compile(shell, redirected.Body)),
            Subshell subshell => new SubshellStep(shell, subshell),
            TryAlways attempt => new TryStep(shell, attempt),
            IfStatement choice => new IfStep(shell, choice),
            CaseStatement choice => new CaseStep(shell, choice),
            WhileLoop loop => new WhileStep(shell, loop),
            ForLoop loop => new ForStep(shell, loop),
            ArithmeticLoop loop => new ArithmeticLoopStep(shell, loop),
            RepeatLoop loop => new RepeatStep(shell, loop),
            ArithmeticCommand command => new ArithmeticStep(shell, command),
            ConditionCommand command => new ConditionStep(shell, command),
            FunctionDefinition definition => new DefinitionStep(shell, definition),
            AnonymousFunction function => new AnonymousStep(shell, function),
            _ => new ActionStep(shell, () => throw TypesetException.Unsupported(((Refused)statement).Construct), statement.Line),
        };
    }
}
