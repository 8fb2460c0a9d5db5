using System.Management.Automation.Language;
using Typeset.Commands;

namespace Typeset.ShellCommands;

/// <summary>
/// The body of the argument completer of the shell commands. Its arguments are the word, the command's tree and the cursor.
/// </summary>
[Cmdlet(VerbsLifecycle.Complete, "TypesetCommand")]
internal sealed class ShellCompleter : TypesetCmdlet
{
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
        var command = ((CommandAst)arguments[1]).GetCommandName().Split('\\').Last().ToLowerInvariant();
        WriteObject(word is ['-' or '+', ..] ? Flags(command, word) : NameCompleter.Complete(Store, word), enumerateCollection: true);
    }

    private IEnumerable<CompletionResult> Flags(string command, string word) =>
        from flag in Session.FlagsOf(command)
        where char.IsLetter(flag) && word.IndexOf(flag) < 0
        let text = word + flag
        let meaning = Meanings.TryGetValue(flag, out var known) ? known : text
        select new CompletionResult(text, $"{text}  {meaning}", CompletionResultType.ParameterName, meaning);
}
