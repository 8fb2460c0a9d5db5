using Typeset.Core.Declarations;
using Typeset.Core.Execution;
using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Reading;

/// <summary><c>getopts letters name [argument ...]</c>.</summary>
internal sealed class GetoptsBuiltin(Call call, string letters, string name, IReadOnlyList<string> words)
{
    private readonly Shell shell = call.Shell;
    private readonly GetoptsRules rules = call.Rules.Getopts;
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

        IReadOnlyList<string> words = operands.Count > 2 ? [.. operands.Skip(2)] : call.Process.Call.Positional;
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

        if (Word is not { Length: > 1 } word || !HoldsOptions(word))
        {
            long here = rules.ClampsIndex ? Math.Min(index, words.Count + 1) : index;
            MoveTo(Word == "--" ? index + 1 : here);
            SaveCursor();
            if (!rules.KeepsResults)
            {
                Give("?", argument: null);
            }

            return 1;
        }

        offset = Math.Max(offset, 1);
        ReadOption(word, Characters.FromCodePoint(Characters.CodePointAt(word, offset)));
        return 0;
    }

    private bool HoldsOptions(string word) => word != "--" && (word[0] == '-' || (word[0] == '+' && rules.TakesPlus));

    private void ReadOption(string word, string letter)
    {
        offset += letter.Length;
        int at = letter == ":" ? -1 : letters.IndexOf(letter, StringComparison.Ordinal);
        bool takesValue = at >= 0 && at + letter.Length < letters.Length && letters[at + letter.Length] == ':';
        string? value = takesValue ? TakeValue(word) : null;

        bool lingers = rules.LingersAfterFlags ? !takesValue : rules.Lingers && !shell.Options[Option.PosixBuiltins];
        if (value is not null || (offset >= word.Length && !lingers))
        {
            MoveTo(index + (rules.LingersAfterFlags && value is null ? 2 : 1));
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
        Wording wording = shell.Wording;
        string message =
            Wording.Fill(lacksValue ? wording.ScriptOptionLacksValue : wording.ScriptOptionUnknown, sign, letter);
        if (!rules.HeedsOpterr || shell.TextOf("OPTERR") != "0")
        {
            shell.Report(new TypesetException(ErrorKind.InvalidOption, message));
        }
    }

    private void Give(string option, string? argument)
    {
        if (argument is not null || rules.KeepsResults)
        {
            shell.Assign("OPTARG", argument ?? "");
        }
        else
        {
            shell.Declarations.Run("unset", [new Argument("-v"), new Argument("OPTARG")]);
        }

        shell.Assign(name, option);
    }

    // Unless OPTIND is tied to the cursor, a changed one starts at the beginning of that word.
    private void LoadCursor()
    {
        (index, offset) = call.Process.State.OptionCursor;
        if (!rules.HasSpecialIndex && shell.TextOf("OPTIND") is var text && text != CursorText())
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
        if (!rules.HasSpecialIndex)
        {
            shell.Assign("OPTIND", CursorText());
        }

        call.Process.State.OptionCursor = (index, offset);
    }

    private string CursorText() =>
        NumberText.Integer(index) + (offset > 0 && rules.IndexShowsOffset ? ":" + NumberText.Integer(offset) : "");
}
