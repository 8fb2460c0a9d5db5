using Typeset.Core.Execution.Commands;

namespace Typeset.Core.Builtins.Lookup;

/// <summary>There is no table of programs to fill, but profiles use <c>hash name</c> to ask whether a program exists.</summary>
internal static class HashBuiltin
{
    public static int Run(Call call)
    {
        bool onlyAsks = !call.Arguments.Any(word => word is ['-', ..] || word.Contains('='));
        return onlyAsks && call.Arguments.FirstOrDefault(IsMissing) is { } missing
            ? call.Fail(ErrorKind.CommandNotFound, $"no such command: {missing}")
            : InteractiveBuiltins.Skip(call);

        bool IsMissing(string name) => !Meaning.AllOf(call, name).Any();
    }
}
