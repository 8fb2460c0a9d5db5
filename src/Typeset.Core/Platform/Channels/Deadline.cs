using System.Diagnostics;

namespace Typeset.Core.Platform.Channels;

/// <summary>The moment at which a wait is given up. The default never comes.</summary>
internal readonly struct Deadline
{
    private readonly long timestamp;

    private Deadline(long timestamp) => this.timestamp = timestamp;

    /// <summary>What is left of the wait, or <see cref="Timeout.Infinite"/>.</summary>
    public int Milliseconds => timestamp == 0
        ? Timeout.Infinite
        : (int)Math.Ceiling(Math.Max(0, timestamp - Stopwatch.GetTimestamp()) * 1000.0 / Stopwatch.Frequency);

    public bool HasPassed => Milliseconds == 0;

    public static Deadline After(double seconds) =>
        seconds * 1000 >= int.MaxValue
            ? default
            : new(Stopwatch.GetTimestamp() + (long)(seconds * Stopwatch.Frequency));
}
