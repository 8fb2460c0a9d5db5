using Typeset.Core.Builtins.Modules.Datetime;
using Typeset.Core.Execution;

namespace Typeset.Core.Builtins.Writing;

/// <summary>bash's <c>%(format)T</c>.</summary>
internal static class TimeText
{
    public const long Now = -1;

    // bash means the time at which the shell started.
    private const long Start = -2;

    /// <summary>Shows seconds since 1970 in the zone of an exported <c>TZ</c>.</summary>
    public static string Format(string format, long seconds, Shell shell)
    {
        Instant instant = seconds is Now or Start
            ? Instant.Now
            : new(Math.Max(-Instant.Farthest, Math.Min(seconds, Instant.Farthest)));
        return new TimeFormatter(instant, Zone.Of(shell).At(instant.Seconds)).Format(format == "" ? "%T" : format);
    }

    public static string ForPrompt(string format, Shell shell)
    {
        Instant now = Instant.Now;
        return new TimeFormatter(now, Zone.Of(shell).At(now.Seconds)) { HasZshFields = true }.Format(format);
    }
}
