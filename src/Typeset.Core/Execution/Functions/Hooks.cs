using Typeset.Core.Execution.State;
using Typeset.Core.Parameters;

namespace Typeset.Core.Execution.Functions;

/// <summary>zsh's hooks: a function with an event's name, and then those that an array lists for it.</summary>
internal static class Hooks
{
    public static void Run(Shell shell, string name)
    {
        ShellProcess process = shell.Process;
        List<string> names =
            [name, .. shell.Store.Find($"{name}_functions") is { Kind: ParameterKind.Array } more ? more.Items : []];
        foreach (string hook in names)
        {
            if (process.Command.Flow == Flow.Normal && process.Functions.Find(hook) is { IsDisabled: false } function)
            {
                FunctionRunner.Call(process, function, []);
            }
        }
    }
}
