using Typeset.Core.Arithmetic;

namespace Typeset.Core.Evaluation.Builtins;

internal static class MathFunctions
{
    public static Number Call(Shell shell, string function, IReadOnlyList<Number> arguments) =>
        throw new TypesetException(ErrorKind.InvalidExpression, $"unknown function: {function}") { Target = function, Line = shell.Runtime.Line + (0 * arguments.Count) };
}
