using Typeset.Core.Execution;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Functions;

/// <summary>zsh's <c>functions -M</c>.</summary>
internal static class MathFunctionCommand
{
    private const int AnyNumber = MathFunction.AnyNumber;

    public static int Declare(Call call, Switches switches)
    {
        ShellProcess process = call.Process;
        IReadOnlyList<string> words = call.Arguments;
        bool removes = !switches['M'] && words.Count > 0;
        if (words.Count > 0 && !removes && !switches['m'])
        {
            return Define(call, takesText: switches['s']);
        }

        bool IsNamed(MathFunction function) => words.Count == 0 || words.Any(word =>
            switches['m'] ? call.Shell.Expander.PatternFrom(word).IsMatch(function.Name) : word == function.Name);
        List<MathFunction> chosen = [.. process.State.MathFunctions.Where(IsNamed)];
        if (removes)
        {
            process.State.MathFunctions = [.. process.State.MathFunctions.Except(chosen)];
        }
        else
        {
            call.Write(string.Concat(chosen.Select(Describe)));
        }

        return 0;
    }

    private static int Define(Call call, bool takesText)
    {
        IReadOnlyList<string> words = call.Arguments;
        (int minimum, int maximum) = takesText ? (1, 1) : (0, AnyNumber);
        string? fault = words.Count switch
        {
            > 4 => "-M: too many arguments",
            _ when !Names.IsIdentifier(words[0]) => $"-M {words[0]}: bad math function name",
            > 1 when !Switches.TryNumber(words[1], out minimum) || minimum < 0 =>
                $"-M: invalid min number of arguments: {words[1]}",
            > 2 when !Switches.TryNumber(words[2], out maximum) || (maximum < minimum && maximum != AnyNumber) =>
                $"-M: invalid max number of arguments: {words[2]}",
            _ when takesText && (minimum, maximum) != (1, 1) => "-Ms: must take a single string argument",
            _ => null,
        };
        if (fault is not null)
        {
            return call.Fail(ErrorKind.InvalidArgument, fault);
        }

        MathFunction defined = new(
            words[0], words[words.Count > 3 ? 3 : 0], minimum, words.Count == 2 ? minimum : maximum)
        {
            TakesText = takesText,
        };
        call.Process.State.MathFunctions =
            [defined, .. call.Process.State.MathFunctions.Where(function => function.Name != defined.Name)];
        return 0;
    }

    // Operands at the end are left out while they are what the ones before them imply.
    private static string Describe(MathFunction function)
    {
        string minimum = NumberText.Integer(function.Minimum);
        string maximum = NumberText.Integer(function.Maximum);
        string operands = function switch
        {
            _ when function.ShellName != function.Name =>
                $" {minimum} {maximum} {ZshQuoting.Listing(function.ShellName)}",
            { Minimum: 0, Maximum: AnyNumber } => "",
            _ when minimum == maximum => $" {minimum}",
            _ => $" {minimum} {maximum}",
        };
        return $"functions -M{(function.TakesText ? "s" : "")} {function.Name}{operands}\n";
    }
}
