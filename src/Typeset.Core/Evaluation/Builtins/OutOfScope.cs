using Typeset.Core.Evaluation.Steps;
using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Builtins;

/// <summary>
/// The builtins of an interactive shell. Those that only set one up are skipped, so that a real profile loads; the rest are refused.
/// </summary>
internal static class OutOfScope
{
    public static int Skip(Call call)
    {
        string place = $"{call.Runtime.Frame.File}:{NumberText.Integer(call.Runtime.Line)}";
        call.Runtime.Host.Note($"{place}: skipped {call.Name}, which only sets up an interactive shell");
        return 0;
    }

    /// <summary>There is no table of programs to fill, but profiles use <c>hash name</c> to ask whether a program exists.</summary>
    public static int Hash(Call call)
    {
        bool onlyAsks = !call.Arguments.Any(word => word is ['-', ..] || word.Contains('='));
        return onlyAsks && call.Arguments.FirstOrDefault(IsMissing) is { } missing
            ? call.Fail(ErrorKind.CommandNotFound, $"no such command: {missing}")
            : Skip(call);

        bool IsMissing(string name) => Commands.IsProgram(call.Shell, name) && !Programs.FindAll(call.Shell, name).Any();
    }

    public static int Refuse(Call call) =>
        throw StepCompiler.Unsupported(call.Name is "fc" or "history" ? $"{call.Name}: history" : $"{call.Name}: job control");

    public static int Trap(Call call)
    {
        List<string> words = [.. call.Arguments.SkipWhile(word => word == "--")];
        List<string> events = [.. words.Skip(1)];
        if (call.Shell.Options.Dialect != DialectName.Bash || events.Count == 0 || events.Any(name => name is not ("DEBUG" or "RETURN")))
        {
            throw StepCompiler.Unsupported("trap");
        }

        string? action = words[0] == "-" ? null : words[0];
        Traps? old = call.Runtime.Traps;
        call.Runtime.Traps = new(events.Contains("DEBUG") ? action : old?.Debug, events.Contains("RETURN") ? action : old?.Return);
        return 0;
    }
}
