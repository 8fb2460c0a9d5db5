using System.Globalization;
using Typeset.Core.Declarations;

namespace Typeset.Core.Builtins;

/// <summary>The options given to one call of a builtin, and the operands after them.</summary>
internal sealed class Switches
{
    private readonly Call call;
    private readonly string accepted;
    private List<(char Letter, string Value)>? values;
    private Flags flags;
    private int next;

    private Switches(Call call, string accepted)
    {
        this.call = call;
        this.accepted = accepted;
    }

    public Flags Flags => flags;

    public IReadOnlyList<string> Operands { get; private set; } = [];

    public bool this[char letter] => flags.On.Has(letter);

    /// <summary>
    /// Reads the options and runs <paramref name="body"/>, or reports a bad one. In <paramref name="accepted"/>, a
    /// colon follows a letter that takes a value, and a hash one that may take a number; a leading plus allows that
    /// sign too.
    /// </summary>
    public static int Apply(Call call, string accepted, Func<Call, Switches, int> body)
    {
        Switches switches = new(call, accepted);
        return switches.Read() is { } fault ? Usage(call, fault) : body(call, switches);
    }

    public static int Usage(Call call, string message) =>
        call.Fail(ErrorKind.InvalidOption, message, call.Rules.UsageStatus);

    public static bool TryNumber(string? text, out int number) =>
        int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out number);

    public string? ValueOf(char letter) => values is null ? null : ValuesOf(letter).LastOrDefault();

    /// <summary>For an option that may be given several times.</summary>
    public IEnumerable<string> ValuesOf(char letter) =>
        values?.Where(given => given.Letter == letter).Select(given => given.Value) ?? [];

    /// <summary>The first of these options that was given something other than a count.</summary>
    public char? FirstNonCount(string letters)
    {
        foreach (char letter in letters)
        {
            if (ValueOf(letter) is { } text && (!TryNumber(text, out int count) || count < 0))
            {
                return letter;
            }
        }

        return null;
    }

    public int CountOf(char letter, int otherwise) => TryNumber(ValueOf(letter), out int count) ? count : otherwise;

    private string? Read()
    {
        IReadOnlyList<string> words = call.Arguments;
        while (next < words.Count && IsOptionWord(words[next]))
        {
            string word = words[next++];
            if (word is "-" or "--" or "+")
            {
                flags.NamesOnly = word == "+";
                break;
            }

            if (ReadWord(word) is { } fault)
            {
                return fault;
            }
        }

        Operands = next == 0 ? words : call.ArgumentsFrom(next);
        return null;
    }

    // To the folder commands "-" and "-2" name folders, and after "print -R" only -n and -e are options.
    private bool IsOptionWord(string word) => word switch
    {
        "-" => call.Rules.DashEndsOptions && call.Name is not ("cd" or "chdir" or "pushd"),
        ['-', >= '0' and <= '9', ..] => !call.Rules.DashEndsOptions && call.Name is not ("pushd" or "popd" or "dirs"),
        ['-', ..] =>
            !(call.Name == "print" && flags.On.Has('R'))
                || (word.Length > 1 && word.Skip(1).All(letter => letter is 'n' or 'e')),
        ['+', ..] => accepted[0] == '+',
        _ => false,
    };

    private string? ReadWord(string word)
    {
        for (int i = 1; i < word.Length; i++)
        {
            char letter = word[i];
            if (letter == '-' && call.Name == "print")
            {
                // So a rule of dashes is no error, though it prints only an empty line.
                continue;
            }

            int at = char.IsLetter(letter) ? accepted.IndexOf(letter) : -1;
            if (at < 0)
            {
                return Unknown($"{word[0]}{letter}");
            }

            flags.On = word[0] == '-' ? flags.On.With(letter) : flags.On;
            flags.Off = word[0] == '+' ? flags.Off.With(letter) : flags.Off;
            char kind = at + 1 < accepted.Length ? accepted[at + 1] : ' ';
            bool isAttached = i + 1 < word.Length;
            string? value = kind is not (':' or '#') ? null
                : isAttached ? word.Substring(i + 1)
                : call.Arguments.ElementAtOrDefault(next);
            if (kind == ':' || (kind == '#' && value is [>= '0' and <= '9', ..]))
            {
                next += isAttached ? 0 : 1;
                values ??= [];
                values.Add((letter, value ?? ""));
                return value is null ? LacksValue(letter) : null;
            }
        }

        return null;
    }

    private string LacksValue(char letter) => Wording.Fill(call.Shell.Wording.OptionLacksValue, $"-{letter}");

    private string Unknown(string option) => Wording.Fill(call.Shell.Wording.UnknownOption, option);
}
