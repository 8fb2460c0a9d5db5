using Typeset.Core.Execution.State;
using Typeset.Core.Parameters;

namespace Typeset.Core.Execution.Functions;

/// <summary>zsh's hooks: a function with an event's name, and then those that an array lists for it.</summary>
internal static class Hooks
{
    public static void Run(Shell shell, string name)
    {
        foreach (ShellFunction function in Of(shell, name))
        {
            FunctionRunner.Call(shell.Process, function, []);
        }
    }

    /// <summary>Calls them until one succeeds, in the midst of a command whose status stays as it was.</summary>
    public static bool Ask(Shell shell, string name, string[] arguments)
    {
        ShellProcess process = shell.Process;
        int status = process.State.Status;
        process.Call.ConditionDepth++;
        try
        {
            return Of(shell, name).Any(function => FunctionRunner.Call(process, function, new(arguments)) == 0);
        }
        finally
        {
            process.Call.ConditionDepth--;
            process.State.Status = process.Command.Flow == Flow.Normal ? status : process.State.Status;
        }
    }

    // Each is looked up at its turn, since a hook may remove another.
    private static IEnumerable<ShellFunction> Of(Shell shell, string name)
    {
        List<string> names =
            [name, .. shell.Store.Find($"{name}_functions") is { Kind: ParameterKind.Array } more ? more.Items : []];
        return names.TakeWhile(_ => shell.Process.Command.Flow == Flow.Normal)
            .Select(shell.Process.Functions.Find)
            .OfType<ShellFunction>()
            .Where(function => !function.IsDisabled);
    }
}
