using Typeset.Core.Evaluation.Expansion.Zsh;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation;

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
        shell.Runtime.Descriptors.Error.Write($"{(shell.IsZsh ? TextFlags.ExpandPrompt(shell, prompt) : prompt)}{text}\n");
    }

    private static string Quote(Shell shell, string word) => word switch
    {
        "" => "''",
        _ when shell.IsZsh => ZshQuoting.Listing(word),
        _ => BashQuoting.Set(word),
    };
}
