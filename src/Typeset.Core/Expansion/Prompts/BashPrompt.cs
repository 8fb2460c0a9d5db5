using System.Text;
using Typeset.Core.Arithmetic;
using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Prompts;

/// <summary>bash's prompt expansion: the backslash escapes and then, under <c>promptvars</c>, substitution.</summary>
internal static class BashPrompt
{
    private const int OctalLength = 3;

    public static string Expand(Expander expander, string text)
    {
        bool substitutes = expander.Options[Option.PromptSubst];
        StringBuilder decoded = new();
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] != '\\' || i + 1 == text.Length)
            {
                decoded.Append(text[i]);
            }
            else if (ReadFact(expander, text, ref i) is { } fact)
            {
                // A folder's name must not become code.
                expander.Checkpoint();
                decoded.Append(substitutes ? Backslashes.Before("\\$`", fact) : fact);
                Limits.ValueLength.Check(decoded.Length);
            }
            else
            {
                decoded.Append(ReadCharacter(text, ref i));
            }
        }

        return substitutes ? PromptSubstitution.Apply(expander, decoded.ToString()) : decoded.ToString();
    }

    // Both readers start at a backslash, and stop at the last character that they use.
    private static string? ReadFact(Expander expander, string text, ref int position)
    {
        if (string.CompareOrdinal(text, position + 1, "D{", 0, 2) == 0)
        {
            int start = position + 3;
            position = text.IndexOf('}', start) is >= 0 and int close ? close : text.Length;
            return expander.Commands.FormatTime(position == start ? "%T" : text.Substring(start, position - start));
        }

        string? fact = Fact(expander, text[position + 1]);
        position += fact is null ? 0 : 1;
        return fact;
    }

    private static string ReadCharacter(string text, ref int position)
    {
        string digits = text.Substring(position + 1, Math.Min(OctalLength, text.Length - position - 1));
        if (digits.All(digit => digit is >= '0' and <= '7'))
        {
            position += digits.Length;
            return Utf8Text.FromByte(Convert.ToInt32(digits, 8)).ToString().TrimEnd('\0');
        }

        return text[++position] switch
        {
            'a' => "\a",
            'e' => "\e",
            'n' => "\n",
            'r' => "\r",
            '\\' => "\\",
            '[' or ']' => "",
            char other => "\\" + other,
        };
    }

    private static string? Fact(Expander expander, char letter) => letter switch
    {
        '$' => expander.Host.Platform.Machine.EffectiveUserId == 0 ? "#" : "$",
        'u' => expander.Host.Platform.Machine.UserName,
        'H' => expander.Host.Platform.Machine.HostName,
        'h' => expander.Host.Platform.Machine.HostName.Split('.')[0],
        'w' => Trimmed(ShortFolder(expander), expander.TextOf("PROMPT_DIRTRIM")),
        'W' => LastName(ShortFolder(expander)),
        's' => LastName(expander.Host.ArgumentZero),
        'v' => string.Join(".", Release(expander).Split('.').Take(2)),
        'V' => Release(expander),
        'j' => expander.Host.PromptEscape('j'),
        'l' => "tty",
        '!' => "1",
        '#' => "0",
        'd' => expander.Commands.FormatTime("%a %b %d"),
        't' => expander.Commands.FormatTime("%T"),
        'T' => expander.Commands.FormatTime("%I:%M:%S"),
        '@' => expander.Commands.FormatTime("%I:%M %p"),
        'A' => expander.Commands.FormatTime("%R"),
        _ => null,
    };

    private static string Release(Expander expander) => (expander.TextOf("BASH_VERSION") ?? "").Split('(')[0];

    private static string LastName(string path) => path == "/" ? path : path.Substring(path.LastIndexOf('/') + 1);

    private static string ShortFolder(Expander expander)
    {
        string folder = expander.TextOf("PWD") ?? expander.Host.Folder;
        return Tildes.Abbreviate(expander, folder);
    }

    // Dots stand for the first components, unless those are no longer than the dots.
    private static string Trimmed(string path, string? kept)
    {
        string[] names = path.Split('/');
        if (kept is null || !Number.TryParsePlain(kept, out long count) || count == 0 || count >= names.Length - 1)
        {
            return path;
        }

        string trimmed = (path is ['~', ..] ? "~/.../" : ".../")
            + string.Join("/", names.Skip(names.Length - (int)count));
        return trimmed.Length < path.Length ? trimmed : path;
    }
}
