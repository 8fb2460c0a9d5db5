using Typeset.Core.Declarations;
using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Evaluation.Builtins;

/// <summary>Finds what a command's name stands for, and runs it: a function, else a builtin, else a program.</summary>
internal static class Commands
{
    public static int Run(Shell shell, List<string> words, bool skipsFunctions = false)
    {
        string name = words[0];
        if (!skipsFunctions && FunctionNamed(shell, name) is { } function)
        {
            words.RemoveAt(0);
            return Scripts.Call(function, new IndexedArray(words));
        }

        if (BuiltinTable.Find(shell, name) is not { } builtin)
        {
            return Programs.Run(shell, words);
        }

        words.RemoveAt(0);
        return Run(builtin, new Call(shell, name, words));
    }

    /// <summary>Outside zsh, a builtin's failure is only its status.</summary>
    public static int Run(Builtin builtin, Call call)
    {
        try
        {
            return builtin(call);
        }
        catch (TypesetException error) when (IsOnlyStatus(call.Shell, error) && call.Shell.Locate(error))
        {
            call.Shell.Report(error);
            return 1;
        }
    }

    /// <summary>Runs a declaration command whose operands the parser took apart.</summary>
    public static int Declare(Shell shell, string name, List<Argument> arguments) => FunctionNamed(shell, name) is { } function
        ? Scripts.Call(function, new IndexedArray(arguments.Select(AsWord)))
        : shell.Declarations.Run(name, arguments);

    public static bool IsProgram(Shell shell, string name) => FunctionNamed(shell, name) is null && BuiltinTable.Find(shell, name) is null;

    /// <summary>POSIX keeps the assignments in front of a special builtin.</summary>
    public static bool KeepsAssignments(Shell shell, string name) =>
        (shell.Options[Option.PosixBuiltins] || shell.IsYash) && IsSpecial(name);

    private static bool IsSpecial(string name) =>
        name is ":" or "." or "break" or "continue" or "eval" or "exec" or "exit"
            or "export" or "readonly" or "return" or "set" or "shift" or "unset";

    private static bool IsOnlyStatus(Shell shell, TypesetException error) =>
        (!shell.IsZsh || error.Kind == ErrorKind.FileError) && !error.IsReported && Scripts.CanSurvive(error);

    private static string AsWord(Argument argument) => argument.Value?.AsText is { } text ? $"{argument.Text}={text}" : argument.Text;

    private static ShellFunction? FunctionNamed(Shell shell, string name) =>
        shell.Runtime.Functions.Find(name) is { IsDisabled: false } function ? function : null;
}
