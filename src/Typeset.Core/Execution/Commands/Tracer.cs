using Typeset.Core.Expansion.Zsh;
using Typeset.Core.Parameters;

namespace Typeset.Core.Execution.Commands;

/// <summary>Shows commands and assignments on descriptor 2 under XTRACE, after <c>PS4</c>.</summary>
internal static class Tracer
{
    public static void Command(Shell shell, IEnumerable<string> words) =>
        Line(shell, string.Join(" ", words.Select(word => Quote(shell, word))));

    public static string Show(Shell shell, string name, Operand? value) => value switch
    {
        null => Quote(shell, name),
        { AsText: { } text } => $"{name}={Quote(shell, text)}",
        _ => $"{name}=( {string.Concat(value.AsItems.Select(item => Quote(shell, item) + " "))})",
    };

    public static void Line(Shell shell, string text)
    {
        string prompt = shell.TextOf("PS4") ?? "";
        prompt = shell.Rules.ExpandsTracePrompt ? TextFlags.ExpandPrompt(shell.Expander, prompt) : prompt;
        shell.WriteError($"{prompt}{text}\n");
    }

    private static string Quote(Shell shell, string word) => word == "" ? "''" : shell.Rules.QuoteInTrace(word);
}
