namespace Typeset.Core.Builtins.Modules.Datetime;

/// <summary>
/// What a calendar and a clock show, in any year. The calendar repeats every 400 years, weekdays included.
/// </summary>
/// <param name="InCycle">The same date and time in a year that .NET can hold.</param>
internal readonly record struct WallTime(long Year, DateTime InCycle)
{
    public const int SecondsPerDay = 86_400;

    private const int YearsPerCycle = 400;
    private const long SecondsPerCycle = 146_097L * SecondsPerDay;

    private static readonly DateTime Epoch = new(1970, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    /// <param name="seconds">Since the start of 1970 on the same clock.</param>
    public static WallTime At(long seconds)
    {
        DateTime inCycle = Epoch.AddTicks(seconds % SecondsPerCycle * TimeSpan.TicksPerSecond);
        return new(inCycle.Year + (seconds / SecondsPerCycle * YearsPerCycle), inCycle);
    }

    /// <summary>The seconds from the start of 1970 to that of a month.</summary>
    public static long StartOf(long year, int month)
    {
        long cycles = Math.DivRem(year - Epoch.Year, YearsPerCycle, out long years);
        TimeSpan within = Epoch.AddYears((int)years).AddMonths(month - 1) - Epoch;
        return (cycles * SecondsPerCycle) + (within.Ticks / TimeSpan.TicksPerSecond);
    }

    /// <summary>ISO 8601's year and week, which are those of the week's Thursday.</summary>
    public (long Year, int Week) IsoWeek()
    {
        DateTime thursday = InCycle.AddDays(3 - DaysSince(DayOfWeek.Monday));
        return (Year + thursday.Year - InCycle.Year, (thursday.DayOfYear + 6) / 7);
    }

    public int DaysSince(DayOfWeek day) => (InCycle.DayOfWeek - day + 7) % 7;

    /// <summary>Week 1 starts on the year's first such day.</summary>
    public int WeekFrom(DayOfWeek day) => (InCycle.DayOfYear + 6 - DaysSince(day)) / 7;
}
