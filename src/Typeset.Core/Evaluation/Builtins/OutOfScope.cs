using Typeset.Core.Evaluation.Steps;
using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Builtins;

/// <summary>The builtins of an interactive shell. Those that only set one up are skipped, so that a real profile loads; the rest are refused.</summary>
internal static class OutOfScope
{
    public static int Skip(Call call)
    {
        call.Runtime.Host.Note($"{call.Runtime.Frame.File}:{NumberText.Integer(call.Runtime.Line)}: skipped {call.Name}, which only sets up an interactive shell");
        return 0;
    }

    /// <summary>There is no table of programs to fill, but profiles use <c>hash name</c> to ask whether a program exists.</summary>
    public static int Hash(Call call) =>
        !call.Arguments.Any(word => word is ['-', ..] || word.Contains('='))
        && call.Arguments.FirstOrDefault(name => Commands.IsProgram(call.Shell, name) && !Programs.FindAll(call.Shell, name).Any()) is { } missing
            ? call.Fail(ErrorKind.CommandNotFound, $"no such command: {missing}")
            : Skip(call);

    public static int Refuse(Call call) => throw StepCompiler.Unsupported(call.Name is "fc" or "history" ? $"{call.Name}: history" : $"{call.Name}: job control");

    public static int Trap(Call call)
    {
        List<string> words = [.. call.Arguments.SkipWhile(word => word == "--")];
        if (call.Shell.Options.Dialect != DialectName.Bash || words.Count < 2 || words.Skip(1).Any(name => name is not ("DEBUG" or "RETURN")))
        {
            throw StepCompiler.Unsupported("trap");
        }

        (string? action, Traps old) = (words[0] == "-" ? null : words[0], call.Runtime.Traps ?? new(null, null));
        call.Runtime.Traps = new(words.Skip(1).Contains("DEBUG") ? action : old.Debug, words.Skip(1).Contains("RETURN") ? action : old.Return);
        return 0;
    }
}
