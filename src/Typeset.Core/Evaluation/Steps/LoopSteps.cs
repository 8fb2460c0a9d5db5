using Typeset.Core.Declarations.Bash;
using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Evaluation.Steps;

/// <summary>What all loops share: the status, <c>break</c> and <c>continue</c>, and a chance to be stopped on each round.</summary>
internal abstract class LoopStep(Shell shell, Block body, int line) : Step(shell)
{
    private readonly Step body = shell.Compile(body);

    protected int Line { get; } = line;

    public sealed override void Run()
    {
        Runtime.Line = Line;
        Runtime.LoopDepth++;
        try
        {
            int status = Loop();
            Runtime.Status = Runtime.Flow is Flow.Return or Flow.Exit ? Runtime.Status : status;
        }
        finally
        {
            Runtime.LoopDepth--;
        }
    }

    /// <returns>The status of the last round, or 0.</returns>
    protected abstract int Loop();

    /// <returns>Whether the loop goes on.</returns>
    protected bool RunBody(out int status)
    {
        Runtime.Checkpoint();
        body.Run();
        status = Runtime.Status;
        return Runtime.Flow == Flow.Normal || GoesOn();
    }

    protected bool GoesOn()
    {
        if (Runtime.Flow is not (Flow.Break or Flow.Continue) || --Runtime.LoopsToLeave > 0)
        {
            return false;
        }

        bool goesOn = Runtime.Flow == Flow.Continue;
        Runtime.Flow = Flow.Normal;
        return goesOn;
    }
}

internal sealed class WhileStep(Shell shell, WhileLoop loop) : LoopStep(shell, loop.Body, loop.Line)
{
    private readonly Step condition = shell.Compile(loop.Condition);

    protected override int Loop()
    {
        int status = 0;
        while (true)
        {
            bool holds = condition.Test() != loop.IsUntil;
            bool goesOn = Runtime.Flow == Flow.Normal ? holds && RunBody(out status) : GoesOn();
            if (!goesOn)
            {
                return status;
            }
        }
    }
}

internal sealed class ForStep(Shell shell, ForLoop loop) : LoopStep(shell, loop.Body, loop.Line)
{
    private readonly CompiledWord[]? words = loop.Words is null ? null : CompiledWord.CompileAll(shell, loop.Words);

    protected override int Loop()
    {
        List<string> values = words is null ? [.. Runtime.Positional] : CompiledWord.Fields(words);
        int status = 0;
        int next = 0;
        while (next < values.Count)
        {
            foreach (string name in loop.Names)
            {
                if (!TryAssign(name, next < values.Count ? values[next] : ""))
                {
                    return 1;
                }

                next++;
            }

            if (!RunBody(out status))
            {
                break;
            }
        }

        return status;
    }

    // In bash a nameref is pointed at each word in turn, and a readonly name only fails the loop.
    private bool TryAssign(string name, string value)
    {
        Parameter? parameter = Shell.Options.Dialect == DialectName.Bash ? Shell.Store.Top(name) : null;
        if (parameter?.Has(Attributes.ReadOnly) == true)
        {
            Shell.Report(BashAssigner.ReadOnlyError(name));
            return false;
        }

        if (parameter?.Has(Attributes.Reference) == true)
        {
            Shell.Store.SetText(parameter, value);
        }
        else
        {
            Shell.Assign(name, value);
        }

        return true;
    }
}

internal sealed class ArithmeticLoopStep(Shell shell, ArithmeticLoop loop) : LoopStep(shell, loop.Body, loop.Line)
{
    private readonly ArithmeticWord start = new(shell, loop.Start);
    private readonly ArithmeticWord condition = new(shell, loop.Condition);
    private readonly ArithmeticWord step = new(shell, loop.Step);

    protected override int Loop()
    {
        int status = 0;
        for (start.Evaluate(); (condition.IsBlank || condition.Evaluate().IsTrue) && RunBody(out status); step.Evaluate())
        {
            Runtime.Line = Line;
        }

        return status;
    }
}

internal sealed class RepeatStep(Shell shell, RepeatLoop loop) : LoopStep(shell, loop.Body, loop.Line)
{
    private readonly CompiledWord count = new(shell, loop.Count);

    protected override int Loop()
    {
        int status = 0;
        long left = Shell.Calculator.Evaluate(count.Text()).Integer;
        while (left > 0 && RunBody(out status))
        {
            left--;
        }

        return status;
    }
}
