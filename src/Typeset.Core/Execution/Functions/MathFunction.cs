using Typeset.Core.Arithmetic;
using Typeset.Core.Parameters;

namespace Typeset.Core.Execution.Functions;

/// <summary>A shell function that arithmetic can call. Its result is the last arithmetic that it evaluated.</summary>
/// <param name="Minimum">The fewest arguments that it takes.</param>
internal sealed record MathFunction(string Name, string ShellName, int Minimum, int Maximum)
{
    public const int AnyNumber = -1;

    /// <summary>Its one argument is the text between the parentheses.</summary>
    public bool TakesText { get; init; }

    /// <summary>Calls the script's own function of that name, or else a module's.</summary>
    public static Number Call(Shell shell, string name, IReadOnlyList<Number> arguments) =>
        Find(shell, name)?.Run(shell.Process, [.. arguments.Select(argument => argument.ToString())])
        ?? shell.Dialect.Builtins.CallMath(shell, name, arguments)
        ?? throw Bad(name, $"unknown function: {name}");

    /// <inheritdoc cref="IArithmeticHost.FindTextFunction"/>
    public static Func<string, Number>? FindForText(Shell shell, string name) => Find(shell, name) switch
    {
        null => shell.Dialect.Builtins.FindTextMath(shell, name),
        { TakesText: true } math => text => math.Run(shell.Process, [text]),
        _ => null,
    };

    private static MathFunction? Find(Shell shell, string name) =>
        shell.Process.State.MathFunctions.FirstOrDefault(function => function.Name == name);

    private static TypesetException Bad(string name, string message) =>
        new(ErrorKind.InvalidExpression, message) { Target = name };

    private Number Run(ShellProcess process, IndexedArray arguments)
    {
        if (process.ExpansionState.DataDepth > 0 || process.IsCalledByHost)
        {
            string message = $"a value cannot call the function {Name}; use Invoke-TypesetScript";
            throw new TypesetException(ErrorKind.NotData, message) { Target = Name };
        }

        if (arguments.Count < Minimum || (Maximum != AnyNumber && arguments.Count > Maximum))
        {
            throw Bad(Name, $"wrong number of arguments: {Name}({arguments.Join(",")})");
        }

        ShellFunction function = process.Functions.Find(ShellName) ?? throw Bad(Name, $"no such function: {ShellName}");
        Shell shell = process.ShellOf(function.Dialect);
        function = function.Body is null ? function.Load!(shell, function) : function;

        // One function can serve several names, and tell them apart by $0.
        FunctionRunner.Call(process, function with { Name = Name }, arguments);
        return shell.Calculator.LastResult;
    }
}
