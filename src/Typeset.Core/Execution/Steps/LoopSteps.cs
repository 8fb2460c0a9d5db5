using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.State;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Syntax.Printing;

namespace Typeset.Core.Execution.Steps;

/// <summary>
/// What all loops share: the status, <c>break</c> and <c>continue</c>, and a chance to be stopped on each round.
/// </summary>
internal abstract class LoopStep(Shell shell, Block body, int line) : Step(shell)
{
    private readonly Step body = shell.Compile(body);
    private byte rounds;

    protected int Line { get; } = line;

    public sealed override void Run()
    {
        Call.Line = Line;
        Call.LoopDepth++;
        try
        {
            int status = Loop();
            State.Status = Command.Flow is Flow.Return or Flow.Exit or Flow.NoExec ? State.Status : status;
        }
        finally
        {
            Call.LoopDepth--;
        }
    }

    /// <returns>The status of the last round, or 0.</returns>
    protected abstract int Loop();

    /// <returns>Whether the loop goes on.</returns>
    protected bool RunBody(out int status)
    {
        Process.Checkpoint();
        if (unchecked(++rounds) == 0)
        {
            Process.Thread.AttendToJobs();
        }

        body.Run();
        status = State.Status;
        return Command.Flow == Flow.Normal || GoesOn();
    }

    protected bool GoesOn()
    {
        if (Command.Flow is not (Flow.Break or Flow.Continue) || --Command.LoopsToLeave > 0)
        {
            return false;
        }

        bool goesOn = Command.Flow == Flow.Continue;
        Command.Flow = Flow.Normal;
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
            bool goesOn = Command.Flow == Flow.Normal ? holds && RunBody(out status) : GoesOn();
            if (!goesOn)
            {
                return status;
            }
        }
    }
}

internal sealed class ForStep(Shell shell, ForLoop loop) : LoopStep(shell, loop.Body, loop.Line)
{
    private readonly CompiledWord[]? words = loop.Words is null
        ? null
        : CompiledWord.CompileAll(shell.Expander, loop.Words);

    private readonly Slot[] slots = [.. loop.Names.Select(name => new Slot(name))];

    protected override int Loop()
    {
        List<string> values = words is null ? [.. Call.Positional] : CompiledWord.Fields(words);
        int status = 0;
        int next = 0;
        while (next < values.Count)
        {
            Call.Line = Line;
            if (!Begin(loop) && Command.Flow != Flow.Normal)
            {
                break;
            }

            for (int i = 0; i < slots.Length; i++)
            {
                if (!TryAssign(ref slots[i], next < values.Count ? values[next] : ""))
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

    private bool TryAssign(ref Slot slot, string value)
    {
        string name = slot.Name;
        if (Shell.Options[Option.Xtrace])
        {
            Tracer.Line(Shell, Shell.Rules.TracesAsWritten ? BashPrinter.Heading(loop) : $"{name}={value}");
        }

        Parameter? parameter = Shell.Store.Top(ref slot);
        if (parameter?.Has(Attributes.Reference | Attributes.ReadOnly) == true)
        {
            return Shell.Assigner.AssignInLoop(parameter, value);
        }

        // A name that has no parameter may be a position, or no name at all.
        if (parameter is { IsSpecial: false })
        {
            Shell.Assigner.Assign(ref slot, value, append: false);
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
    private readonly ArithmeticWord start = new(shell.Expander, loop.Start);
    private readonly ArithmeticWord condition = new(shell.Expander, loop.Condition);
    private readonly ArithmeticWord step = new(shell.Expander, loop.Step);

    protected override int Loop()
    {
        int status = 0;
        Evaluate(start, loop.Start);
        while ((condition.IsBlank || Evaluate(condition, loop.Condition)) && RunBody(out status))
        {
            Call.Line = Line;
            Evaluate(step, loop.Step);
        }

        return status;
    }

    private bool Evaluate(ArithmeticWord clause, Word written) =>
        (State.Traps is null || Begin(new ArithmeticCommand(written)))
        && (Shell.Options[Option.Xtrace]
            ? TracedArithmetic.IsTrue(Shell, written, isClause: true)
            : clause.Evaluate().IsTrue);
}

internal sealed class RepeatStep(Shell shell, RepeatLoop loop) : LoopStep(shell, loop.Body, loop.Line)
{
    private readonly CompiledWord count = new(shell.Expander, loop.Count);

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
