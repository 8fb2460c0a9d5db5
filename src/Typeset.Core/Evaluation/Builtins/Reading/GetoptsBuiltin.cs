using Typeset.Core.Declarations;
using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Builtins.Reading;

/// <summary><c>getopts letters name [argument ...]</c>.</summary>
internal sealed class GetoptsBuiltin(Call call, string letters, string name, IReadOnlyList<string> words)
{
    private readonly Shell shell = call.Shell;
    private long index;
    private int offset;

    private string? Word => index >= 1 && index <= words.Count ? words[(int)index - 1] : null;

    public static int Run(Call call)
    {
        List<string> operands = call.Operands();
        if (operands.Count < 2)
        {
            return Switches.Usage(call, "not enough arguments");
        }

        IReadOnlyList<string> words = operands.Count > 2 ? [.. operands.Skip(2)] : call.Runtime.Positional;
        return new GetoptsBuiltin(call, operands[0], operands[1], words).Next();
    }

    private void MoveTo(long word)
    {
        index = word;
        offset = 0;
    }

    private int Next()
    {
        LoadCursor();
        if (offset > 0 && offset >= Word?.Length)
        {
            MoveTo(index + 1);
        }

        if (Word is not { Length: > 1 } word || word == "--" || !(word[0] == '-' || (word[0] == '+' && shell.IsZsh)))
        {
            // bash brings an OPTIND that is too high back to the end.
            long here = shell.Options.Dialect == DialectName.Bash ? Math.Min(index, words.Count + 1) : index;
            MoveTo(Word == "--" ? index + 1 : here);
            SaveCursor();
            if (!shell.IsZsh)
            {
                Give("?", argument: null);
            }

            return 1;
        }

        offset = Math.Max(offset, 1);
        ReadOption(word, Characters.FromCodePoint(Characters.CodePointAt(word, offset)));
        return 0;
    }

    private void ReadOption(string word, string letter)
    {
        offset += letter.Length;
        int at = letter == ":" ? -1 : letters.IndexOf(letter, StringComparison.Ordinal);
        bool takesValue = at >= 0 && at + letter.Length < letters.Length && letters[at + letter.Length] == ':';
        string? value = takesValue ? TakeValue(word) : null;

        // zsh and yash leave OPTIND on a finished word until the next call. yash also steps over a value that is missing.
        bool isYash = shell.Options.Dialect == DialectName.Yash;
        bool lingers = isYash ? !takesValue : shell.IsZsh && !shell.Options[Option.PosixBuiltins];
        if (value is not null || (offset >= word.Length && !lingers))
        {
            MoveTo(index + (isYash && value is null ? 2 : 1));
        }

        SaveCursor();
        string option = word[0] == '+' ? "+" + letter : letter;
        if (at >= 0 && takesValue == (value is not null))
        {
            Give(option, value);
        }
        else if (letters is [':', ..])
        {
            Give(takesValue ? ":" : "?", option);
        }
        else
        {
            Complain(word[0], letter, lacksValue: takesValue);
            Give("?", argument: null);
        }
    }

    // The rest of the word, or else the next word.
    private string? TakeValue(string word)
    {
        if (offset < word.Length)
        {
            return word.Substring(offset);
        }

        return index < words.Count ? words[(int)index++] : null;
    }

    private void Complain(char sign, string letter, bool lacksValue)
    {
        string message = (shell.IsZsh, lacksValue) switch
        {
            (true, true) => $"argument expected after {sign}{letter} option",
            (true, false) => $"bad option: {sign}{letter}",
            (false, true) => $"option requires an argument -- {letter}",
            (false, false) => $"illegal option -- {letter}",
        };
        if (shell.Options.Dialect != DialectName.Bash || shell.TextOf("OPTERR") != "0")
        {
            shell.Report(new TypesetException(ErrorKind.InvalidOption, message));
        }
    }

    private void Give(string option, string? argument)
    {
        if (argument is not null || shell.IsZsh)
        {
            shell.Assign("OPTARG", argument ?? "");
        }
        else
        {
            shell.Declarations.Run("unset", [new Argument("-v"), new Argument("OPTARG")]);
        }

        shell.Assign(name, option);
    }

    // Only zsh's OPTIND is tied to the cursor. Elsewhere a changed OPTIND starts at the beginning of that word.
    private void LoadCursor()
    {
        (index, offset) = call.Runtime.OptionCursor;
        if (!shell.IsZsh && shell.TextOf("OPTIND") is var text && text != CursorText())
        {
            MoveTo(Switches.TryNumber(text, out int number) ? number : 1);
        }

        if (index < 1)
        {
            MoveTo(1);
        }
    }

    private void SaveCursor()
    {
        if (!shell.IsZsh)
        {
            shell.Assign("OPTIND", CursorText());
        }

        call.Runtime.OptionCursor = (index, offset);
    }

    // yash shows the place within a word too.
    private string CursorText() =>
        NumberText.Integer(index) + (offset > 0 && shell.Options.Dialect != DialectName.Bash ? ":" + NumberText.Integer(offset) : "");
}
