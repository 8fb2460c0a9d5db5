using Typeset.Core.Arithmetic;
using Typeset.Core.Parameters;

namespace Typeset.Core.Execution.Functions;

/// <summary>A shell function that arithmetic can call. Its result is the last arithmetic that it evaluated.</summary>
/// <param name="Minimum">The fewest arguments that it takes.</param>
internal sealed record MathFunction(string Name, string ShellName, int Minimum, int Maximum)
{
    public const int AnyNumber = -1;

    public static Number Call(ShellProcess process, string name, IReadOnlyList<Number> arguments)
    {
        MathFunction math = process.State.MathFunctions.FirstOrDefault(function => function.Name == name)
            ?? throw Bad($"unknown function: {name}");
        if (process.ExpansionState.DataDepth > 0 || process.IsCalledByHost)
        {
            string message = $"a value cannot call the function {name}; use Invoke-TypesetScript";
            throw new TypesetException(ErrorKind.NotData, message) { Target = name };
        }

        if (!math.Takes(arguments.Count))
        {
            throw Bad($"wrong number of arguments: {name}({string.Join(",", arguments)})");
        }

        ShellFunction function = process.Functions.Find(math.ShellName) ?? throw Bad($"no such function: {math.ShellName}");
        FunctionRunner.Call(process, function, new IndexedArray(arguments.Select(argument => argument.ToString())));
        return process.ShellOf(function.Dialect).Calculator.LastResult;

        TypesetException Bad(string message) => new(ErrorKind.InvalidExpression, message) { Target = name };
    }

    private bool Takes(int count) => count >= Minimum && (Maximum == AnyNumber || count <= Maximum);
}
