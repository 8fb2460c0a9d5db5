using System.Globalization;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Prompts;

/// <summary>
/// The escapes for bold, underline, standout and colour, as ANSI sequences. <c>TERM</c> tells which there are.
/// </summary>
internal sealed class PromptStyles(string terminal)
{
    public const string Letters = "BbUuSsEFfKk";
    private const string Lasting = "BSUFK";
    private const int BasicColours = 8;
    private const int Foreground = 30;
    private const int Background = 40;
    private const int Bright = 60;

    private static readonly string[] ColourNames =
        ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

    // The sequence of each style that is on.
    private readonly Dictionary<char, string> active = [];

    private bool IsDumb => terminal is "" or "dumb";

    private bool HasManyColours =>
        terminal.Contains("256") || terminal is "xterm-kitty" or "alacritty" or "foot" or "wezterm";

    /// <param name="colour">For <c>F</c> and <c>K</c>.</param>
    public string Apply(char letter, string colour)
    {
        char style = char.ToUpperInvariant(letter);
        int layer = style == 'F' ? Foreground : Background;
        string plain = Sequence(Colour(layer, "default"));
        string sequence = letter switch
        {
            'F' or 'K' => Sequence(Colour(layer, colour)),
            'f' or 'k' => plain,
            _ => Attribute(letter),
        };
        active[style] = letter == style && sequence != plain ? sequence : "";

        // Since a terminal may end all styles with one, zsh starts the others again.
        IEnumerable<char> others = letter is 'B' or 'b' or 'u' or 's' ? Lasting.Where(other => other != style) : [];
        return sequence + string.Concat(others.Where(active.ContainsKey).Select(other => active[other]));
    }

    private static string Sequence(string codes) => $"\e[{codes}m";

    private static string? TrueColour(string name)
    {
        if (name is not ['#', ..] || name.Length is not (4 or 7) || !name.Skip(1).All(Uri.IsHexDigit))
        {
            return null;
        }

        string digits = name.Length == 4
            ? string.Concat(name.Skip(1).Select(digit => new string(digit, 2)))
            : name.Substring(1);
        return string.Join(
            ";",
            Enumerable.Range(0, 3).Select(i => NumberText.Integer(Convert.ToInt32(digits.Substring(2 * i, 2), 16))));
    }

    private static int NumberOf(string name) => int.TryParse(
        name, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
        ? number
        : Array.FindIndex(ColourNames, known => known.StartsWith(name, StringComparison.Ordinal));

    private string Attribute(char letter)
    {
        bool standoutIsItalic = terminal.StartsWith("screen", StringComparison.Ordinal);
        return letter switch
        {
            _ when IsDumb => "",
            'B' => Sequence("1"),
            'b' => Sequence("0"),
            'U' => Sequence("4"),
            'u' => Sequence("24"),
            'S' => Sequence(standoutIsItalic ? "3" : "7"),
            's' => Sequence(standoutIsItalic ? "23" : "27"),
            _ => "\e[K",
        };
    }

    private string Colour(int layer, string name)
    {
        string extended = NumberText.Integer(layer + BasicColours);
        return NumberOf(name) switch
        {
            _ when TrueColour(name) is { } parts => $"{extended};2;{parts}",
            >= 0 and < BasicColours and int basic => NumberText.Integer(layer + basic),
            >= 0 and < 2 * BasicColours and int bright when HasManyColours =>
                NumberText.Integer(layer + Bright + bright - BasicColours),
            >= 0 and <= byte.MaxValue and int index when HasManyColours => $"{extended};5;{NumberText.Integer(index)}",
            _ => NumberText.Integer(layer + BasicColours + 1),
        };
    }
}
