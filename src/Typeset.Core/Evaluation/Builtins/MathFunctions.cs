using Typeset.Core.Arithmetic;
using Typeset.Core.Evaluation.Steps;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Builtins;

/// <summary>A shell function that arithmetic can call, with the least and the most arguments that it takes.</summary>
internal sealed record MathFunction(string Name, string ShellName, int Minimum, int Maximum);

/// <summary>zsh's <c>functions -M</c>. Such a function's result is the last arithmetic that it evaluated.</summary>
internal static class MathFunctions
{
    private const int AnyNumber = -1;

    public static int Declare(Call call, Switches switches)
    {
        Runtime runtime = call.Runtime;
        IReadOnlyList<string> words = call.Arguments;
        if (switches['s'] || switches['m'])
        {
            throw StepCompiler.Unsupported($"functions -M with {(switches['s'] ? "-s" : "-m")}");
        }

        if (words.Count == 0)
        {
            call.Write(string.Concat(runtime.MathFunctions.Select(Describe)));
            return 0;
        }

        if (!switches['M'])
        {
            runtime.MathFunctions = [.. runtime.MathFunctions.Where(function => !words.Contains(function.Name))];
            return 0;
        }

        return Define(call);
    }

    public static Number Call(Shell shell, string name, IReadOnlyList<Number> arguments)
    {
        Runtime runtime = shell.Runtime;
        MathFunction math = runtime.MathFunctions.FirstOrDefault(function => function.Name == name)
            ?? throw Bad($"unknown function: {name}");
        if (runtime.DataDepth > 0 || runtime.Frame.Kind == FrameKind.Host)
        {
            string message = $"a value cannot call the function {name}; use Invoke-TypesetScript";
            throw new TypesetException(ErrorKind.NotData, message) { Target = name };
        }

        if (arguments.Count < math.Minimum || (math.Maximum != AnyNumber && arguments.Count > math.Maximum))
        {
            throw Bad($"wrong number of arguments: {name}({string.Join(",", arguments)})");
        }

        ShellFunction function = runtime.Functions.Find(math.ShellName) ?? throw Bad($"no such function: {math.ShellName}");
        Scripts.Call(function, new IndexedArray(arguments.Select(argument => argument.ToString())));
        return function.Shell.Calculator.LastResult;

        TypesetException Bad(string message) => new(ErrorKind.InvalidExpression, message) { Target = name };
    }

    private static int Define(Call call)
    {
        IReadOnlyList<string> words = call.Arguments;
        int minimum = 0;
        int maximum = AnyNumber;
        string? fault = words.Count switch
        {
            > 4 => "-M: too many arguments",
            _ when !Names.IsIdentifier(words[0]) => $"-M {words[0]}: bad math function name",
            > 1 when !Switches.TryNumber(words[1], out minimum) || minimum < 0 => $"-M: invalid min number of arguments: {words[1]}",
            > 2 when !Switches.TryNumber(words[2], out maximum) || (maximum < minimum && maximum != AnyNumber) =>
                $"-M: invalid max number of arguments: {words[2]}",
            _ => null,
        };
        if (fault is not null)
        {
            return call.Fail(ErrorKind.InvalidArgument, fault);
        }

        MathFunction defined = new(words[0], words[words.Count > 3 ? 3 : 0], minimum, words.Count == 2 ? minimum : maximum);
        call.Runtime.MathFunctions = [defined, .. call.Runtime.MathFunctions.Where(function => function.Name != defined.Name)];
        return 0;
    }

    // Operands at the end are left out while they are what the ones before them imply.
    private static string Describe(MathFunction function)
    {
        string minimum = NumberText.Integer(function.Minimum);
        string maximum = NumberText.Integer(function.Maximum);
        string operands = function switch
        {
            _ when function.ShellName != function.Name => $" {minimum} {maximum} {ZshQuoting.Listing(function.ShellName)}",
            { Minimum: 0, Maximum: AnyNumber } => "",
            _ when minimum == maximum => $" {minimum}",
            _ => $" {minimum} {maximum}",
        };
        return $"functions -M {function.Name}{operands}\n";
    }
}
