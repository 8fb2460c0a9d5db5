namespace Typeset.Core.Builtins.Modules.Datetime;

/// <summary>A time since the start of 1970 in UTC.</summary>
internal readonly record struct Instant(long Seconds, long Nanoseconds = 0)
{
    public const long NanosecondsPerSecond = 1_000_000_000;

    /// <summary>Beyond this many seconds either way, the year does not fit C's <c>int</c>.</summary>
    public const long Farthest = 67_000_000_000_000_000;

    public static Instant Now => Of(DateTime.UtcNow);

    public double TotalSeconds => Seconds + ((double)Nanoseconds / NanosecondsPerSecond);

    public static Instant Of(DateTime utc)
    {
        long seconds = Math.DivRem(utc.Ticks, TimeSpan.TicksPerSecond, out long ticks);
        long epoch = DateTimeOffset.FromUnixTimeSeconds(0).Ticks / TimeSpan.TicksPerSecond;
        return new(seconds - epoch, ticks * (NanosecondsPerSecond / TimeSpan.TicksPerSecond));
    }
}
