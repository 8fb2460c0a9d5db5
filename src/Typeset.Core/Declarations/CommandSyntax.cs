using System.Globalization;

namespace Typeset.Core.Declarations;

/// <summary>The flags that one declaration command takes, and those that it implies.</summary>
/// <param name="Numbered">The letters that a number may follow.</param>
internal sealed record CommandSyntax(string Name, string Allowed, string Implied = "", string Numbered = "")
{
    public bool AllowsPlus { get; init; } = true;

    /// <summary>Whether a letter given with both signs counts only with the later one.</summary>
    public bool LastSignWins { get; init; }

    /// <summary>
    /// Long names, each with its letter. Where there are any, flags may also follow operands, as in yash.
    /// </summary>
    public IReadOnlyList<(string Name, char Letter)> LongNames { get; init; } = [];

    public bool FlagsEndAtFirstOperand { get; init; } = true;

    /// <summary>The message for an unknown flag, around <c>{0}</c>.</summary>
    public string UnknownFlag { get; init; } = "bad option: {0}";

    public Flags Parse(IReadOnlyList<Argument> arguments, out IReadOnlyList<Argument> operands)
    {
        Flags flags = default;
        List<Argument>? found = null;
        int next = 0;
        while (next < arguments.Count)
        {
            Argument argument = arguments[next++];
            if (argument is { Value: null, Text: "--" }
                || (argument is { Value: null, Text: "-" or "+" } && Numbered != ""))
            {
                flags.NamesOnly = argument.Text == "+";
                break;
            }

            if (IsFlagWord(argument))
            {
                ReadWord(argument.Text, arguments, ref next, ref flags);
            }
            else if (FlagsEndAtFirstOperand)
            {
                next--;
                break;
            }
            else
            {
                (found ??= []).Add(argument);
            }
        }

        operands = found is not null ? [.. found, .. arguments.Skip(next)]
            : next == 0 ? arguments
            : Rest(arguments, next);
        flags.On |= Letters.Of(Implied) - flags.Off;
        return flags;
    }

    private static Argument[] Rest(IReadOnlyList<Argument> arguments, int start)
    {
        Argument[] rest = new Argument[arguments.Count - start];
        for (int i = 0; i < rest.Length; i++)
        {
            rest[i] = arguments[start + i];
        }

        return rest;
    }

    private static bool StartsWithDigit(string text, int position = 0) =>
        position < text.Length && text[position] is >= '0' and <= '9';

    private static void SetNumber(ref Flags flags, char letter, string text)
    {
        string meaning = letter switch { 'i' => "base", 'E' or 'F' => "precision", _ => "width" };
        bool isNumber = text.All(c => c is >= '0' and <= '9');
        int value = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int parsed)
            ? parsed
            : int.MaxValue;
        if (letter == 'p')
        {
            flags.OnePerLine = value == 1;
            if (value > 1)
            {
                throw new TypesetException(ErrorKind.InvalidArgument, $"bad argument to -p: {text}");
            }
        }
        else if (!isNumber)
        {
            throw new TypesetException(ErrorKind.InvalidArgument, $"bad {meaning} value: {text}");
        }
        else
        {
            flags.SetNumberAfter(letter, value);
        }
    }

    private void Set(ref Flags flags, char sign, char letter)
    {
        flags.Last = letter;
        Letters overridden = LastSignWins ? default(Letters).With(letter) : default;
        (flags.On, flags.Off) = sign == '-'
            ? (flags.On.With(letter), flags.Off - overridden)
            : (flags.On - overridden, flags.Off.With(letter));
    }

    private bool IsFlagWord(Argument argument) =>
        argument.Value is null && argument.Text.Length > 1
            && (argument.Text[0] == '-' || (argument.Text[0] == '+' && (AllowsPlus || Numbered != "")));

    private void ReadWord(string word, IReadOnlyList<Argument> arguments, ref int next, ref Flags flags)
    {
        char sign = word[0];
        if (word[1] == sign && LongNames.Count > 0)
        {
            Set(ref flags, sign, LetterOfLongName(word));
            return;
        }

        for (int i = 1; i < word.Length; i++)
        {
            char letter = word[i];
            Set(
                ref flags,
                sign,
                Allowed.IndexOf(letter) >= 0 && (sign == '-' || AllowsPlus)
                    ? letter
                    : throw Unknown($"{sign}{letter}"));
            if (Numbered.IndexOf(letter) < 0)
            {
                continue;
            }

            string? number = StartsWithDigit(word, i + 1) ? word.Substring(i + 1)
                : next < arguments.Count && arguments[next].Value is null && StartsWithDigit(arguments[next].Text)
                    ? arguments[next++].Text
                : null;
            if (number is not null && sign == '-')
            {
                SetNumber(ref flags, letter, number);
            }
            else if (letter != 'p')
            {
                flags.SetNumberAfter(letter, null);
            }

            i = StartsWithDigit(word, i + 1) ? word.Length : i;
        }
    }

    // Any start of a long name will do, if it fits no other.
    private char LetterOfLongName(string word)
    {
        string start = word.Substring(2);
        char[] matches =
            [.. LongNames.Where(entry => entry.Name.StartsWith(start, StringComparison.Ordinal))
                .Select(entry => entry.Letter)];
        return matches.Length == 1 && Allowed.Contains(matches[0]) ? matches[0] : throw Unknown(word);
    }

    private TypesetException Unknown(string flag) =>
        new(ErrorKind.InvalidOption, UnknownFlag.Replace("{0}", flag)) { Target = flag };
}
