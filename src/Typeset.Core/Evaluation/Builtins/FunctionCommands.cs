using Typeset.Core.Declarations;

namespace Typeset.Core.Evaluation.Builtins;

internal static class FunctionCommands
{
    public static int Declare(Shell shell, string command, Flags flags, IReadOnlyList<Argument> operands) => throw Steps.StepCompiler.Unsupported($"{shell.Options.Dialect} {command} {flags} {operands}");

    public static int Unset(Shell shell, Flags flags, IReadOnlyList<string> names) => names.Aggregate(0, (status, name) => shell.Runtime.Functions.Remove(name) || !flags.On.Any ? status : 1);

    public static string BodyText(ShellFunction function) => function.Name;
}
