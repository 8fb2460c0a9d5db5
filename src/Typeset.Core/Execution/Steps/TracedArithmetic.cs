using Typeset.Core.Execution.Commands;
using Typeset.Core.Expansion;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

/// <summary>Arithmetic under XTRACE. Its text is expanded and shown before it is evaluated.</summary>
internal static class TracedArithmetic
{
    public static bool IsTrue(Shell shell, Word expression, bool isClause = false)
    {
        string text = new CompiledWord(shell.Expander, expression, isQuoted: true).Text();
        Tracer.Line(shell, isClause && !shell.Rules.TracesAsWritten ? text : $"(( {text} ))");
        return shell.Calculator.Evaluate(text).IsTrue;
    }
}
