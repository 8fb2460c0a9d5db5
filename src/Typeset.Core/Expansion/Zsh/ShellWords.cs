using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>
/// zsh's (z) and (Z) flags: splits text into the words that the shell would read, with their quotes. Any text is
/// accepted.
/// </summary>
internal sealed class ShellWords
{
    // Longest first. zsh gives an operator with several spellings in its usual one.
    private static readonly (string Written, string Usual)[] Redirections =
    [
        ("&>>|", ">>&|"), ("&>>!", ">>&|"), (">>&|", ">>&|"), (">>&!", ">>&|"), ("&>>", ">>&"), (">>&", ">>&"),
        (">>|", ">>|"),
        (">>!", ">>|"), ("&>|", "&>|"), ("&>!", "&>|"), (">&|", "&>|"), (">&!", "&>|"), ("<<<", "<<<"), ("<<-", "<<-"),
        ("&>", "&>"), (">&", ">&"), (">>", ">>"),
        (">|", ">|"), (">!", ">|"), ("<<", "<<"), ("<&", "<&"), ("<>", "<>"), (">", ">"), ("<", "<"),
    ];

    private static readonly string[] Separators =
        [";;", ";&", ";|", "&&", "&|", "&!", "||", "|&", "()", ";", "&", "|", ")"];

    private readonly string text;
    private readonly string options;
    private readonly List<string> words = [];
    private int offset;
    private bool atCommand = true;
    private bool? atCommandAfterOperand;
    private bool followsFor;
    private bool inCondition;
    private bool inArray;

    private ShellWords(string text, string options) => (this.text, this.options) = (text, options);

    /// <summary>Of the options, c keeps comments as words, C drops them, and n makes a newline a blank.</summary>
    public static List<string> Split(string text, string options) => new ShellWords(text, options).ReadAll();

    private List<string> ReadAll()
    {
        while (SkipBlanks())
        {
            var wasAfterFor = followsFor;
            followsFor = false;
            if (!TryComment() && !TryRedirection() && !TrySeparator() && !TryParenthesis(wasAfterFor))
            {
                ReadWord();
            }
        }

        return words;
    }

    private bool SkipBlanks()
    {
        while (offset < text.Length
            && (text[offset] is ' ' or '\t' || (text[offset] == '\n' && Has('n')) || IsAt(offset, "\\\n")))
        {
            offset += text[offset] == '\\' ? 2 : 1;
        }

        return offset < text.Length;
    }

    private bool TryComment()
    {
        if (text[offset] != '#' || !(Has('c') || Has('C')))
        {
            return false;
        }

        var end = text.IndexOf('\n', offset) is >= 0 and var newline ? newline : text.Length;
        if (Has('c'))
        {
            Add(text.Substring(offset, end - offset), nextAtCommand: false);
        }

        offset = end;
        return true;
    }

    private bool TryRedirection()
    {
        var start = Characters.IsDigit(text[offset]) ? offset + 1 : offset;
        var (written, usual) = Array.Find(Redirections, redirection => IsAt(start, redirection.Written));
        if (written is null || WordScanner.StartsWordPart(text, start))
        {
            return false;
        }

        // In "<<(a)" the second bracket belongs to the process substitution.
        if (written is "<<" or ">>" && IsAt(start + 2, "("))
        {
            written = usual = written.Substring(1);
        }

        words.Add(text.Substring(offset, start - offset) + usual);
        offset = start + written.Length;
        (atCommandAfterOperand, atCommand) = (atCommand, false);
        return true;
    }

    private bool TrySeparator()
    {
        var separator = text[offset] == '\n' ? "\n" : Array.Find(Separators, candidate => IsAt(offset, candidate));
        if (separator is null)
        {
            return false;
        }

        offset += separator.Length;
        Add(separator switch { "\n" => ";", "&!" => "&|", _ => separator }, nextAtCommand: separator != ")" || inArray);
        inArray &= separator != ")";
        return true;
    }

    private bool TryParenthesis(bool isAfterFor)
    {
        if (isAfterFor && IsAt(offset, "(("))
        {
            ReadLoopHeader();
            return true;
        }

        var startsPattern = words.Count > 0 && words[words.Count - 1] is "=" or "==" or "!=" or "=~";
        if (text[offset] != '(' || !(atCommand || (inCondition && !startsPattern)))
        {
            return false;
        }

        var end = IsAt(offset, "((") && !inCondition
            ? QuoteScanner.SkipNested(text, offset + 2, '(', ')', inDoubleQuotes: true)
            : offset;
        end = end == QuoteScanner.Unfinished ? text.Length : end > offset && IsAt(end, ")") ? end + 1 : offset + 1;
        Add(text.Substring(offset, end - offset), nextAtCommand: true);
        offset = end;
        return true;
    }

    private void ReadLoopHeader()
    {
        words.Add("((");
        offset += 2;
        for (var part = 0; part < 3 && SkipBlanks(); part++)
        {
            var end = QuoteScanner.SkipNested(
                text, offset, part < 2 ? ';' : '(', part < 2 ? ';' : ')', inDoubleQuotes: true);
            var isClosing = part == 2 && end != QuoteScanner.Unfinished && IsAt(end, ")");
            end = end == QuoteScanner.Unfinished ? text.Length : end;
            words.AddRange(
                isClosing ? [text.Substring(offset, end - 1 - offset), "))"] : [text.Substring(offset, end - offset)]);
            offset = isClosing ? end + 1 : end;
        }

        (atCommand, atCommandAfterOperand) = (true, null);
    }

    private void ReadWord()
    {
        var scanner = new WordScanner(text, offset, atCommand);
        var word = scanner.Read();
        offset = scanner.End;
        if (scanner.IsAssignment)
        {
            inArray = scanner.OpensArray;
            Add(word, nextAtCommand: !inArray);
            return;
        }

        var reserved = (word == "]]" ? inCondition : atCommand) ? word : "";
        inCondition = reserved == "[[" || (inCondition && word != "]]");
        followsFor = reserved == "for";
        Add(word, reserved is "{" or "}" or "!" or "]]" or "coproc" or "do" or "done" or "elif" or "else" or "end"
            or "esac"
            or "fi" or "if" or "nocorrect"
            or "then" or "time" or "until" or "while" or "function" or "repeat");
        if (reserved is "for" or "foreach" or "select" or "repeat")
        {
            (atCommandAfterOperand, atCommand) = (true, reserved == "repeat");
        }
    }

    private void Add(string word, bool nextAtCommand)
    {
        words.Add(word);
        atCommand = atCommandAfterOperand ?? nextAtCommand;
        atCommandAfterOperand = null;
    }

    private bool Has(char option) => options.IndexOf(option) >= 0;

    private bool IsAt(int position, string expected) =>
        string.CompareOrdinal(text, position, expected, 0, expected.Length) == 0;
}
