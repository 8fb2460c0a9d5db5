using Typeset.Core.Declarations;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Execution.Commands;

/// <summary>Finds what a command's name stands for, and runs it: a function, else a builtin, else a program.</summary>
internal static class CommandRunner
{
    public static int Run(Shell shell, List<string> words, bool skipsFunctions = false)
    {
        if (shell.Process.State.MayBecomeProgram
            && !IsProgram(shell, words[0])
            && words[0] is not ("exec" or "command"))
        {
            shell.Process.StayShellCode();
        }

        if (!skipsFunctions && FunctionNamed(shell, words[0]) is { } function)
        {
            words.RemoveAt(0);
            return FunctionRunner.Call(shell.Process, function, new IndexedArray(words));
        }

        return shell.Dialect.Builtins.Run(shell, words) ?? ProgramRunner.Run(shell, words);
    }

    /// <summary>Runs a declaration command whose operands the parser took apart.</summary>
    public static int Declare(Shell shell, string name, List<Argument> arguments) =>
        FunctionNamed(shell, name) is { } function
            ? FunctionRunner.Call(shell.Process, function, new IndexedArray(arguments.Select(AsWord)))
            : shell.Declarations.Run(name, arguments);

    public static bool IsProgram(Shell shell, string name) =>
        FunctionNamed(shell, name) is null && !shell.Dialect.Builtins.Has(shell, name);

    /// <summary>POSIX keeps the assignments in front of a special builtin.</summary>
    public static bool KeepsAssignments(Shell shell, string name) =>
        (shell.Options[Option.PosixBuiltins] || shell.Rules.KeepsSpecialAssignments) && IsSpecial(name);

    private static bool IsSpecial(string name) =>
        name is ":" or "." or "break" or "continue" or "eval" or "exec" or "exit"
            or "export" or "readonly" or "return" or "set" or "shift" or "unset";

    private static string AsWord(Argument argument) =>
        argument.Value?.AsText is { } text ? $"{argument.Text}={text}" : argument.Text;

    private static ShellFunction? FunctionNamed(Shell shell, string name) =>
        shell.Process.Functions.Find(name) is { IsDisabled: false } function ? function : null;
}
