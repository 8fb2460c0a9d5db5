using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using Typeset.Commands;

namespace Typeset.ShellCommands;

/// <summary>
/// The body of the argument completer of the shell commands. Its arguments are the word, the command's tree and the
/// cursor.
/// </summary>
[Cmdlet(VerbsLifecycle.Complete, "TypesetCommand")]
internal sealed class ShellCompleter : TypesetCmdlet
{
    private const string PathCommand = @"Microsoft.PowerShell.Management\Get-Item -LiteralPath ";

    private static readonly Dictionary<char, string> Meanings = new()
    {
        ['A'] = "associative array",
        ['E'] = "float, in scientific notation",
        ['F'] = "float, in fixed notation (bash: function names)",
        ['H'] = "hide the value in listings",
        ['I'] = "inherit from the outer variable",
        ['L'] = "left justify",
        ['R'] = "right justify",
        ['T'] = "tie a scalar to an array",
        ['U'] = "keep only unique elements",
        ['X'] = "do not export",
        ['Z'] = "fill with zeros",
        ['a'] = "array",
        ['f'] = "functions",
        ['g'] = "do not make it local",
        ['h'] = "hide a special parameter's meaning",
        ['i'] = "integer",
        ['k'] = "ksh-style autoloading",
        ['l'] = "lower case",
        ['m'] = "names are patterns",
        ['n'] = "name reference",
        ['p'] = "print as commands",
        ['r'] = "readonly",
        ['t'] = "tag",
        ['u'] = "upper case",
        ['v'] = "variables",
        ['x'] = "export",
        ['z'] = "zsh-style autoloading",
    };

    protected override void EndProcessing()
    {
        var arguments = (object[])GetVariableValue("args");
        var word = (string)arguments[0];
        var call = (CommandAst)arguments[1];
        var command = call.GetCommandName().Split('\\').Last().ToLowerInvariant();
        var written = WrittenBefore(call, (int)arguments[2]);
        var results = word is ['-' or '+', ..] ? Flags(command, word)
            : Assignments.ValueIn(written) is { } value ? Paths(written, value)
            : Attempt(word, () => NameCompleter.Complete(Session.Visible, word.Trim('\'', '"'), _ => true));
        WriteObject(results, enumerateCollection: true);
    }

    // The word that PowerShell passes has lost its quotes and its variables.
    private static string WrittenBefore(CommandAst call, int cursor) =>
        call.CommandElements.Select(element => element.Extent)
            .LastOrDefault(extent => extent.StartOffset < cursor && cursor <= extent.EndOffset) is { } word
            ? word.Text.Substring(0, cursor - word.StartOffset)
            : "";

    // Of a search path only the last folder is completed. The colon of a drive, as in C:\ or $env:, separates nothing.
    private static IEnumerable<CompletionResult> Paths(string word, string value)
    {
        var last = Regex.Match(value, @"(\$\w+:|(?<![^:;'""])[A-Za-z]:(?=\\)|[^:;])*$").Value;
        var head = word.Substring(0, word.Length - last.Length);
        var open = head.Count(c => c == '"') % 2 == 1 ? "\"" : head.Count(c => c == '\'') % 2 == 1 ? "'" : "";
        var line = PathCommand + open + last;
        var completion = CommandCompletion.CompleteInput(line, line.Length, null);
        return
            from path in completion.CompletionMatches
            where completion.ReplacementIndex == PathCommand.Length
            let text = open.Length > 0 && path.CompletionText.StartsWith(open, StringComparison.Ordinal)
                ? path.CompletionText.Substring(1)
                : path.CompletionText + open
            select new CompletionResult(head + text, path.ListItemText, path.ResultType, path.ToolTip);
    }

    private IEnumerable<CompletionResult> Flags(string command, string word) =>
        from flag in Session.FlagsOf(command)
        where char.IsLetter(flag) && word.IndexOf(flag) < 0
        let text = word + flag
        let meaning = Meanings.TryGetValue(flag, out var known) ? known : text
        select new CompletionResult(text, $"{text}  {meaning}", CompletionResultType.ParameterName, meaning);
}
