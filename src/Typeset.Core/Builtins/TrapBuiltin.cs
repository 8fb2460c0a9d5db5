using Typeset.Core.Execution.Commands;

namespace Typeset.Core.Builtins;

/// <summary><c>trap</c>, for bash's DEBUG and RETURN.</summary>
internal static class TrapBuiltin
{
    public static int Refuse(Call call) => throw TypesetException.Unsupported(call.Name);

    public static int Run(Call call)
    {
        List<string> words = [.. call.Arguments.SkipWhile(word => word == "--")];
        List<string> events = [.. words.Skip(1)];
        if (events.Count == 0 || events.Any(name => name is not ("DEBUG" or "RETURN")))
        {
            return Refuse(call);
        }

        string? action = words[0] == "-" ? null : words[0];
        Traps? old = call.Process.State.Traps;
        call.Process.State.Traps = new(events.Contains("DEBUG") ? action : old?.Debug, events.Contains("RETURN") ? action : old?.Return);
        return 0;
    }
}
