using System.Text;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Modules.Datetime;

/// <summary>
/// C's <c>strftime</c> in the C locale, with glibc's flags and widths. An unknown field stays as written.
/// </summary>
internal sealed class TimeFormatter(Instant instant, ZoneOffset offset)
{
    private const int NanosecondDigits = 9;

    private readonly WallTime wall = WallTime.At(instant.Seconds + offset.Seconds);

    /// <summary>zsh's own <c>%f</c>, <c>%K</c>, <c>%L</c>, <c>%N</c> and <c>%.</c> count too.</summary>
    public bool HasZshFields { get; init; }

    private DateTime Time => wall.InCycle;

    private int HourOfTwelve => ((Time.Hour + 11) % 12) + 1;

    public string Format(string format)
    {
        StringBuilder text = new();
        for (int at = 0; at < format.Length;)
        {
            text.Append(format[at] == '%' ? ReadField(format, ref at) : format[at++].ToString());
            Limits.ValueLength.Check(text.Length);
        }

        return text.ToString();
    }

    private static string Pad(string text, int width, char padding) => padding == '0' && text is ['-' or '+', ..]
        ? text[0] + text.Substring(1).PadLeft(Math.Max(0, width - 1), '0')
        : text.PadLeft(width, padding);

    private string ReadField(string format, ref int at)
    {
        int start = at++;
        string flags = TakeWhile(format, ref at, letter => letter is '_' or '-' or '0' or '^' or '#');
        string digits = TakeWhile(format, ref at, letter => Characters.IsDigit(letter));
        int? width = digits == "" ? null : Switches.TryNumber(digits, out int number) ? number : int.MaxValue;
        Limits.Width.Check(width ?? 0);

        // The C locale has no other eras or digits.
        at += at + 1 < format.Length && format[at] is 'E' or 'O' && char.IsLetter(format[at + 1]) ? 1 : 0;
        string? field = at < format.Length ? Field(format[at++], flags, width) : null;
        return field ?? format.Substring(start, at - start);
    }

    private static string TakeWhile(string format, ref int at, Func<char, bool> belongs)
    {
        int start = at;
        while (at < format.Length && belongs(format[at]))
        {
            at++;
        }

        return format.Substring(start, at - start);
    }

    private string? Field(char letter, string flags, int? width)
    {
        char style = flags.LastOrDefault(flag => flag is '_' or '-' or '0');
        if (HasZshFields && (letter == '.' || (letter == 'N' && width is null)))
        {
            return Fraction(letter == 'N' ? NanosecondDigits : Math.Min(width ?? 3, NanosecondDigits));
        }

        if (NumberFor(letter) is var (value, digits, padding))
        {
            padding = style switch { '0' => '0', '_' or '-' => ' ', _ => padding };
            return Pad(NumberText.Integer(value), Math.Max(width ?? 0, style == '-' ? 0 : digits), padding);
        }

        string? text = TextFor(letter);
        bool swapsCase = flags.Contains('#') && letter is 'a' or 'A' or 'b' or 'B' or 'h' or 'p' or 'Z';
        text = (swapsCase && letter is 'p' or 'Z') || letter == 'P' ? text?.ToLowerInvariant()
            : swapsCase || flags.Contains('^') ? text?.ToUpperInvariant()
            : text;
        return text?.PadLeft(width ?? 0, style == '0' ? '0' : ' ');
    }

    // It is rounded, but never up to the next second.
    private string Fraction(int digits)
    {
        long unit = (long)Math.Pow(10, NanosecondDigits - digits);
        long rounded = Math.Min((instant.Nanoseconds + (unit / 2)) / unit, (Instant.NanosecondsPerSecond / unit) - 1);
        return NumberText.Integer(rounded).PadLeft(digits, '0');
    }

    private (long Value, int Digits, char Padding)? NumberFor(char letter) => letter switch
    {
        'C' => ((long)Math.Floor(wall.Year / 100.0), 2, '0'),
        'd' => (Time.Day, 2, '0'),
        'e' => (Time.Day, 2, ' '),
        'g' => (((wall.IsoWeek().Year % 100) + 100) % 100, 2, '0'),
        'G' => (wall.IsoWeek().Year, 1, '0'),
        'H' => (Time.Hour, 2, '0'),
        'I' => (HourOfTwelve, 2, '0'),
        'j' => (Time.DayOfYear, 3, '0'),
        'k' => (Time.Hour, 2, ' '),
        'l' => (HourOfTwelve, 2, ' '),
        'm' => (Time.Month, 2, '0'),
        'M' => (Time.Minute, 2, '0'),
        's' => (instant.Seconds, 1, ' '),
        'S' => (Time.Second, 2, '0'),
        'u' => (wall.DaysSince(DayOfWeek.Monday) + 1, 1, '0'),
        'U' => (wall.WeekFrom(DayOfWeek.Sunday), 2, '0'),
        'V' => (wall.IsoWeek().Week, 2, '0'),
        'w' => (wall.DaysSince(DayOfWeek.Sunday), 1, '0'),
        'W' => (wall.WeekFrom(DayOfWeek.Monday), 2, '0'),
        'y' => (Time.Year % 100, 2, '0'),
        'Y' => (wall.Year, 1, '0'),
        'f' when HasZshFields => (Time.Day, 1, ' '),
        'K' when HasZshFields => (Time.Hour, 1, ' '),
        'L' when HasZshFields => (HourOfTwelve, 1, ' '),
        _ => null,
    };

    private string? TextFor(char letter) => letter switch
    {
        '%' => "%",
        'n' => "\n",
        't' => "\t",
        'a' => TimeNames.Short(TimeNames.Days[(int)Time.DayOfWeek]),
        'A' => TimeNames.Days[(int)Time.DayOfWeek],
        'b' or 'h' => TimeNames.Short(TimeNames.Months[Time.Month - 1]),
        'B' => TimeNames.Months[Time.Month - 1],
        'p' or 'P' => Time.Hour < 12 ? "AM" : "PM",
        'z' => OffsetText(Math.Abs((long)offset.Seconds) / 60),
        'Z' => offset.Name,
        _ => TimeNames.LayoutOf(letter) is { } layout ? Format(layout) : null,
    };

    private string OffsetText(long minutes) =>
        (offset.Seconds < 0 ? "-" : "+") + NumberText.Integer((minutes / 60 * 100) + (minutes % 60)).PadLeft(4, '0');
}
