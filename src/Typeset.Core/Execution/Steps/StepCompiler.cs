using Typeset.Core.Execution.Jobs;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

/// <summary>Chooses the step for each kind of statement.</summary>
internal static class StepCompiler
{
    /// <param name="isLast">The process ends with it.</param>
    public static Step Compile(Shell shell, Statement statement, bool isLast)
    {
        Limits.EnsureStack();
        Step step = Choose(shell, statement, isLast);
        return statement.SubstitutesProcesses ? new SubstitutingStep(shell, step) : step;
    }

    private static SimpleCommand CommandIn(Redirected redirected) => redirected.ReadsPipe || redirected.WritesPipe
        ? (SimpleCommand)redirected.Body with { ReadsPipe = redirected.ReadsPipe, WritesPipe = redirected.WritesPipe }
        : (SimpleCommand)redirected.Body;

    private static Step Choose(Shell shell, Statement statement, bool isLast) => statement switch
    {
        SimpleCommand { Words.Count: 0 } command => new AssignmentsStep(shell, command),
        SimpleCommand command => new CommandStep(shell, command, redirections: null),
        Block { Statements: [{ } only] } when !shell.Rules.Traps.DebugsStatements => shell.Compile(only),
        Block block => new BlockStep(shell, block),
        Group group => shell.Compile(group.Body),
        AndOr list => new AndOrStep(shell, list),
        Pipeline pipeline => new PipelineStep(shell, pipeline),
        Redirected { Body: SimpleCommand { Words.Count: > 0 } or SimpleCommand { Assignments.Count: 0 } } redirected =>
            new CommandStep(shell, CommandIn(redirected), new Redirections(shell, redirected, isLast)),
        Redirected redirected => new RedirectedStep(shell, redirected, shell.Compile(redirected.Body), isLast),
        Background job => new ActionStep(shell, () => JobRunner.StartInBackground(shell, job), job.Line),
        InputCopy => new ActionStep(shell, () => shell.Write(Files.InputAt(shell.Process, 0).ReadToEnd())),
        Subshell subshell => new SubshellStep(shell, subshell),
        TryAlways attempt => new TryStep(shell, attempt),
        Timed timed => new TimedStep(shell, timed),
        IfStatement choice => new IfStep(shell, choice),
        CaseStatement choice => new CaseStep(shell, choice),
        WhileLoop loop => new WhileStep(shell, loop),
        ForLoop { IsMenu: true } loop => new SelectStep(shell, loop),
        ForLoop loop => new ForStep(shell, loop),
        ArithmeticLoop loop => new ArithmeticLoopStep(shell, loop),
        RepeatLoop loop => new RepeatStep(shell, loop),
        ArithmeticCommand command => new ArithmeticStep(shell, command),
        ConditionCommand command => new ConditionStep(shell, command),
        FunctionDefinition definition => new DefinitionStep(shell, definition),
        AnonymousFunction function => new AnonymousStep(shell, function),
        _ => new ActionStep(
            shell, () => throw TypesetException.Unsupported(((Refused)statement).Construct), statement.Line),
    };
}
