using Typeset.Core.Execution;

namespace Typeset.Core.Builtins;

/// <returns>
/// The status. A thrown failure stops what the dialect stops; <see cref="Call.Fail"/> lets the script go on.
/// </returns>
internal delegate int Builtin(Call call);

/// <summary>One use of a builtin.</summary>
/// <param name="Arguments">The words after its name.</param>
internal sealed record Call(BuiltinTable Table, Shell Shell, string Name, IReadOnlyList<string> Arguments)
{
    public ShellProcess Process => Shell.Process;

    public BuiltinRules Rules => Table.Rules;

    /// <summary>The words after its name, and after a first <c>--</c>.</summary>
    public List<string> Operands() => ArgumentsFrom(Arguments is ["--", ..] ? 1 : 0);

    public List<string> ArgumentsFrom(int start)
    {
        List<string> rest = new(Math.Max(0, Arguments.Count - start));
        for (int i = start; i < Arguments.Count; i++)
        {
            rest.Add(Arguments[i]);
        }

        return rest;
    }

    public void Write(string text) => Shell.Write(text);

    public void WriteLines(IEnumerable<string> lines) => Write(string.Concat(lines.Select(line => line + "\n")));

    public TypesetException Error(ErrorKind kind, string message) => new(kind, message) { Command = Name };

    /// <summary>Shows a failure, and gives the status to return.</summary>
    public int Fail(ErrorKind kind, string message, int status = 1)
    {
        Shell.Report(Error(kind, message));
        return status;
    }
}
