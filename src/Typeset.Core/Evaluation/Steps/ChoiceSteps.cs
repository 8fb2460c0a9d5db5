using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Syntax;

namespace Typeset.Core.Evaluation.Steps;

internal sealed class IfStep(Shell shell, IfStatement choice) : Step(shell)
{
    private readonly Step[] conditions = [.. choice.Clauses.Select(clause => shell.Compile(clause.Condition))];
    private readonly Step[] bodies =
        [.. choice.Clauses.Select(clause => shell.Compile(clause.Body)), shell.Compile(choice.Else ?? new Block([]))];

    public override void Run()
    {
        int taken = 0;
        while (taken < conditions.Length && !conditions[taken].Test() && Runtime.Flow == Flow.Normal)
        {
            taken++;
        }

        if (Runtime.Flow == Flow.Normal)
        {
            bodies[taken].Run();
        }
    }
}

internal sealed class CaseStep(Shell shell, CaseStatement choice) : Step(shell)
{
    private readonly CompiledWord subject = new(shell, choice.Subject);
    private readonly CompiledWord[][] patterns = [.. choice.Arms.Select(arm => CompiledWord.CompileAll(shell, arm.Patterns))];
    private readonly Step[] bodies = [.. choice.Arms.Select(arm => shell.Compile(arm.Body))];

    public override void Run()
    {
        Runtime.Line = choice.Line;
        string text = subject.TextWithHome();
        bool fallsThrough = false;
        bool hasRun = false;
        for (int i = 0; i < bodies.Length && Runtime.Flow == Flow.Normal; i++)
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

        Runtime.Status = hasRun ? Runtime.Status : 0;
    }

    private bool MatchesAny(CompiledWord[] alternatives, string text)
    {
        foreach (CompiledWord pattern in alternatives)
        {
            if (PatternEdits.IsMatch(Shell, pattern.AsPattern(Tests.CaseOptions(Shell)), text))
            {
                return true;
            }
        }

        return false;
    }
}
