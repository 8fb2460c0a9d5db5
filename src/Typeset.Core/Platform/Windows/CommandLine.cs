using System.Text.RegularExpressions;
using Typeset.Core.Platform.Managed;

namespace Typeset.Core.Platform.Windows;

/// <summary>The one text from which a Windows program takes its arguments, and the program that gets it.</summary>
internal readonly record struct CommandLine(string Program, string Text)
{
    private const int LongestForProgram = 32766;
    private const int LongestForBatchFile = 8191;

    public static CommandLine For(string path, IEnumerable<string> arguments)
    {
        if (!Regex.IsMatch(path, @"\.(bat|cmd)\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant))
        {
            return Within(LongestForProgram, path, $"\"{path}\" {ArgumentText.Join(arguments)}".TrimEnd(' '));
        }

        // The switches keep the user's settings of cmd.exe from acting on the words, as on an exclamation mark.
        string shell = Path.Combine(Environment.SystemDirectory, "cmd.exe");
        string words = string.Join(" ", arguments.Prepend(path).Select(ForBatchFile));
        return Within(LongestForBatchFile, shell, $"\"{shell}\" /d /e:on /v:off /s /c \"{words}\"");
    }

    // cmd.exe reads these words as commands, and no quoting is safe for some. Before a closing quote, a backslash is
    // itself to the batch file, but an escape to a program that it hands the word on to.
    private static string ForBatchFile(string word) =>
        Regex.IsMatch(word, "[\"%\r\n]") ? throw Refusal("a quote, a percent sign or a newline")
        : ArgumentText.IsPlain(word) ? word
        : word is [.., '\\'] ? throw Refusal("a last backslash, if it needs quotes")
        : $"\"{word.Split('\0')[0]}\"";

    private static TypesetException Refusal(string cause) =>
        new(ErrorKind.NotRepresentable, $"a batch file cannot be given an argument with {cause}");

    private static CommandLine Within(int longest, string program, string text) =>
        text.Length <= longest ? new(program, text) : throw FileErrors.Because("argument list too long");
}
