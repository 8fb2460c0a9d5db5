using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Modules.Datetime;

/// <summary>C's <c>strptime</c> in the C locale. A field that is not given is that of the start of 1900.</summary>
internal sealed class TimeParser(string text, Zone zone)
{
    private readonly Dictionary<char, long> fields = [];
    private int at;

    public bool HasReadAll => at == text.Length;

    /// <summary>The seconds since 1970; null if the text does not have the format.</summary>
    public long? Parse(string format) => !Match(format) ? null
        : fields.TryGetValue('s', out long seconds) ? seconds
        : zone.WhenShowing(StartOfDay() + (Hour() * 3600) + (Field('M', 0) * 60) + Field('S', 0));

    private long Field(char letter, long otherwise) => fields.TryGetValue(letter, out long value) ? value : otherwise;

    private long Hour() => fields.ContainsKey('I') ? (Field('I', 0) % 12) + (Field('p', 0) * 12) : Field('H', 0);

    private long StartOfDay()
    {
        const int FirstOfLastCentury = 69;
        long century = Field('C', Field('y', FirstOfLastCentury) >= FirstOfLastCentury ? 19 : 20);
        long year = Field('Y', (century * 100) + Field('y', 0));
        long newYear = WallTime.StartOf(year, 1);
        return DayOfYear(WallTime.At(newYear)) is { } days && !(fields.ContainsKey('m') && fields.ContainsKey('d'))
            ? newYear + (days * WallTime.SecondsPerDay)
            : WallTime.StartOf(year, (int)Field('m', 1)) + ((Field('d', 1) - 1) * WallTime.SecondsPerDay);
    }

    /// <summary>Counted from 0; null unless it was given, or a week and a weekday were.</summary>
    private long? DayOfYear(WallTime newYear)
    {
        if (fields.TryGetValue('j', out long day))
        {
            return day - 1;
        }

        (char letter, DayOfWeek first) = fields.ContainsKey('U') ? ('U', DayOfWeek.Sunday) : ('W', DayOfWeek.Monday);
        return fields.TryGetValue(letter, out long week) && fields.TryGetValue('w', out long weekday)
            ? ((7 - newYear.DaysSince(first)) % 7) + ((week - 1) * 7) + ((weekday - (int)first + 7) % 7)
            : null;
    }

    private bool Match(string format)
    {
        for (int i = 0; i < format.Length; i++)
        {
            bool isField = format[i] == '%';
            while (isField
                && ++i < format.Length
                && (format[i] is 'E' or 'O' or '_' or '-' or '^' or '#' || char.IsDigit(format[i])))
            {
                // Flags and widths are for writing, and mean nothing here.
            }

            if (i == format.Length || !(isField ? MatchField(format[i]) : MatchLiteral(format[i])))
            {
                return false;
            }
        }

        return true;
    }

    private bool MatchLiteral(char letter) =>
        char.IsWhiteSpace(letter) ? Skip(char.IsWhiteSpace) : Take(letter.ToString());

    private bool MatchField(char letter) => letter switch
    {
        '%' => Take("%"),
        'n' or 't' => Skip(char.IsWhiteSpace),
        'a' or 'A' => TakeName('w', TimeNames.Days, first: 0),
        'b' or 'B' or 'h' => TakeName('m', TimeNames.Months, first: 1),
        'p' => TakeName('p', ["AM", "PM"], first: 0),
        'C' or 'y' or 'g' => TakeNumber(letter, 0, 99),
        'd' or 'e' => TakeNumber('d', 1, 31),
        'H' or 'k' => TakeNumber('H', 0, 23),
        'I' or 'l' => TakeNumber('I', 1, 12),
        'j' => TakeNumber(letter, 1, 366),
        'm' => TakeNumber(letter, 1, 12),
        'M' => TakeNumber(letter, 0, 59),
        'S' => TakeNumber(letter, 0, 61),
        's' => TakeNumber(letter, 0, Instant.Farthest),
        'u' => TakeNumber('w', 1, 7),
        'w' => TakeNumber(letter, 0, 6),
        'U' or 'V' or 'W' => TakeNumber(letter, 0, 53),
        'Y' or 'G' => TakeNumber(letter, 0, 9999),

        // zsh reads past a zone, and takes the time to be local all the same.
        'z' => Skip(char.IsWhiteSpace) && (Take("Z") || ((Take("+") || Take("-")) && TakeOffset())),
        'Z' => Skip(char.IsWhiteSpace) && Skip(next => !char.IsWhiteSpace(next)),
        _ => TimeNames.LayoutOf(letter) is { } layout && Match(layout),
    };

    private bool TakeOffset() => TakeNumber('z', 0, 9999) && (!Take(":") || TakeNumber('z', 0, 59));

    private bool TakeName(char field, IReadOnlyList<string> names, int first)
    {
        for (int i = 0; i < names.Count; i++)
        {
            const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
            if (Take(names[i], AnyCase) || (names[i].Length > 3 && Take(TimeNames.Short(names[i]), AnyCase)))
            {
                fields[field] = first + i;
                return true;
            }
        }

        return false;
    }

    private bool TakeNumber(char field, long least, long most)
    {
        Skip(next => next == ' ');
        int start = at;
        int end = Math.Min(text.Length, at + NumberText.Integer(most).Length);
        long value = 0;
        while (at < end && Characters.IsDigit(text[at]) && value * 10 <= most)
        {
            value = (value * 10) + (text[at++] - '0');
        }

        fields[field] = value;
        return at > start && value >= least && value <= most;
    }

    private bool Take(string word, StringComparison comparison = StringComparison.Ordinal)
    {
        bool isNext = string.Compare(text, at, word, 0, word.Length, comparison) == 0;
        at += isNext ? word.Length : 0;
        return isNext;
    }

    /// <summary>Always true, so that it can stand among the tests.</summary>
    private bool Skip(Func<char, bool> belongs)
    {
        while (at < text.Length && belongs(text[at]))
        {
            at++;
        }

        return true;
    }
}
