using System.Globalization;
using System.Text.RegularExpressions;

namespace Typeset.Core.Builtins.Modules.Datetime;

/// <summary>
/// A zone as POSIX writes it in <c>TZ</c>, such as <c>UTC+0</c> or <c>CET-1CEST,M3.5.0,M10.5.0/3</c>.
/// </summary>
internal sealed class ZoneRule(ZoneOffset standard, ZoneOffset? summer, string start, string end) : Zone
{
    private const int SecondsPerHour = 3600;
    private const string Name = "(?:<([-+0-9A-Za-z]{3,})>|([A-Za-z]{3,}))";
    private const string Time = "[-+]?[0-9]{1,3}(?::[0-9]{1,2}){0,2}";
    private const string Change = $@"((?:J?[0-9]{{1,3}}|M(?:1[0-2]|[1-9])\.[1-5]\.[0-6])(?:/{Time})?)";

    private static readonly Regex Syntax = new($"^{Name}(?:({Time})(?:{Name}({Time})?(?:,{Change},{Change})?)?)?");

    /// <summary>What cannot be read counts as UTC, as in the C library.</summary>
    public static ZoneRule Parse(string text)
    {
        GroupCollection parts = Syntax.Match(text).Groups;
        ZoneOffset standard = new(-SecondsIn(Part(3, "0")), Part(1, Part(2, "")));
        string summerName = Part(4, Part(5, ""));
        int summerSeconds = parts[6].Success ? -SecondsIn(parts[6].Value) : standard.Seconds + SecondsPerHour;

        // Without dates, those of the United States hold.
        return new(
            standard, summerName == "" ? null : new(summerSeconds, summerName), Part(7, "M3.2.0"), Part(8, "M11.1.0"));

        string Part(int group, string otherwise) => parts[group].Success ? parts[group].Value : otherwise;
    }

    public override ZoneOffset At(long seconds)
    {
        if (summer is null)
        {
            return standard;
        }

        long year = WallTime.At(seconds + standard.Seconds).Year;
        (long from, long to) =
            (WallSecondsOf(start, year) - standard.Seconds, WallSecondsOf(end, year) - summer.Seconds);
        bool isSummer = from <= to ? seconds >= from && seconds < to : seconds >= from || seconds < to;
        return isSummer ? summer : standard;
    }

    private static int Number(string digits) => int.Parse(digits, CultureInfo.InvariantCulture);

    private static int SecondsIn(string time)
    {
        int[] parts = [.. time.TrimStart('+', '-').Split(':').Select(Number), 0, 0];
        return ((parts[0] * SecondsPerHour) + (parts[1] * 60) + parts[2]) * (time[0] == '-' ? -1 : 1);
    }

    private static long WallSecondsOf(string change, long year)
    {
        const int DaysBeforeMarch = 59;
        string[] halves = change.Split('/');
        int[] numbers = [.. halves[0].TrimStart('J', 'M').Split('.').Select(Number)];
        long day = change[0] switch
        {
            'M' => WeekdayIn(year, month: numbers[0], week: numbers[1], (DayOfWeek)numbers[2]),

            // These days are counted as if no year were a leap year.
            'J' when numbers[0] > DaysBeforeMarch => DayOf(year, 3, numbers[0] - DaysBeforeMarch - 1),
            'J' => DayOf(year, 1, numbers[0] - 1),
            _ => DayOf(year, 1, numbers[0]),
        };
        return day + SecondsIn(halves.Length > 1 ? halves[1] : "2");
    }

    // Week 5 is the last, even in a month that has only four such days.
    private static long WeekdayIn(long year, int month, int week, DayOfWeek day)
    {
        int first = (7 - WallTime.At(DayOf(year, month, 0)).DaysSince(day)) % 7;
        long chosen = DayOf(year, month, first + (7 * (week - 1)));
        return WallTime.At(chosen).InCycle.Month == month ? chosen : chosen - (7 * WallTime.SecondsPerDay);
    }

    private static long DayOf(long year, int month, int daysLater) =>
        WallTime.StartOf(year, month) + ((long)daysLater * WallTime.SecondsPerDay);
}
