using Typeset.Core.Declarations;

namespace Typeset.Core.Evaluation.Builtins;

internal static class FunctionCommands
{
    public static int Declare(Shell shell, string command, Flags flags, IReadOnlyList<Argument> operands) => throw Steps.StepCompiler.Unsupported($"{shell.Options.Dialect} {command} {flags} {operands}");

    public static int Unset(Shell shell, Flags flags, IReadOnlyList<string> names) => names.Count(name => !shell.Runtime.Functions.Remove(name) && flags.On.Any) > 0 ? 1 : 0;

    public static string BodyText(ShellFunction function) => function.Name;
}
