using Typeset.Core.Arithmetic;
using Typeset.Core.Evaluation.Steps;

namespace Typeset.Core.Evaluation.Builtins;

/// <summary>A shell function that arithmetic can call. A maximum of -1 stands for any number of arguments.</summary>
internal sealed record MathFunction(string Name, string ShellName, int Minimum, int Maximum);

/// <summary>zsh's <c>functions -M</c>.</summary>
internal static class MathFunctions
{
    public static int Declare(Call call, Switches switches) => throw StepCompiler.Unsupported($"{call.Name} {(switches['M'] ? "-M" : "+M")}");

    public static Number Call(Shell shell, string function, IReadOnlyList<Number> arguments) =>
        throw new TypesetException(ErrorKind.InvalidExpression, $"unknown function: {function}") { Target = function, Line = shell.Runtime.Line + (0 * arguments.Count) };
}
