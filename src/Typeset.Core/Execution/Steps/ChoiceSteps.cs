using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.Conditions;
using Typeset.Core.Execution.State;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Syntax;
using Typeset.Core.Syntax.Printing;

namespace Typeset.Core.Execution.Steps;

internal sealed class IfStep(Shell shell, IfStatement choice) : Step(shell)
{
    private readonly Step[] conditions = [.. choice.Clauses.Select(clause => shell.Compile(clause.Condition))];
    private readonly Step[] bodies =
        [.. choice.Clauses.Select(clause => shell.Compile(clause.Body)), shell.Compile(choice.Else ?? new Block([]))];

    public override void Run()
    {
        int taken = 0;
        while (taken < conditions.Length && !conditions[taken].Test() && Command.Flow == Flow.Normal)
        {
            taken++;
        }

        if (Command.Flow == Flow.Normal)
        {
            bodies[taken].Run();
        }
    }
}

internal sealed class CaseStep(Shell shell, CaseStatement choice) : Step(shell)
{
    private readonly CompiledWord subject = new(shell.Expander, choice.Subject);
    private readonly CompiledWord[][] patterns =
        [.. choice.Arms.Select(arm => CompiledWord.CompileAll(shell.Expander, arm.Patterns))];
    private readonly Step[] bodies = [.. choice.Arms.Select(arm => shell.Compile(arm.Body))];

    public override void Run()
    {
        Call.Line = choice.Line;
        if (!Begin(choice))
        {
            return;
        }

        string text = subject.Operand();
        if (Shell.Options[Option.Xtrace])
        {
            Tracer.Line(Shell, Shell.Rules.TracesAsWritten ? BashPrinter.Heading(choice).TrimEnd() : $"case {text}");
        }

        bool fallsThrough = false;
        bool hasRun = false;
        for (int i = 0; i < bodies.Length && Command.Flow == Flow.Normal; i++)
        {
            if (!fallsThrough && !MatchesAny(patterns[i], text))
            {
                continue;
            }

            bodies[i].Run();
            if (choice.Arms[i].Terminator == ";;")
            {
                return;
            }

            fallsThrough = choice.Arms[i].Terminator == ";&";
            hasRun = true;
        }

        State.Status = hasRun ? State.Status : 0;
    }

    private bool MatchesAny(CompiledWord[] alternatives, string text)
    {
        foreach (CompiledWord pattern in alternatives)
        {
            if (PatternEdits.IsMatch(Shell.Expander, pattern.AsPattern(Predicates.CaseOptions(Shell)), text))
            {
                return true;
            }
        }

        return false;
    }
}
