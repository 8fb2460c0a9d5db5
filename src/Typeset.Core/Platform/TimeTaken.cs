using System.Diagnostics;
using Typeset.Core.Platform.Unix;

namespace Typeset.Core.Platform;

/// <summary>Seconds on the clock, and of the processor's time.</summary>
internal readonly record struct TimeTaken(double Real, double User, double System)
{
    private static double Clock => (double)Stopwatch.GetTimestamp() / Stopwatch.Frequency;

    /// <summary>By this process, with all its threads.</summary>
    public static TimeTaken Own()
    {
        using Process process = Process.GetCurrentProcess();
        return new(Clock, process.UserProcessorTime.TotalSeconds, process.PrivilegedProcessorTime.TotalSeconds);
    }

    /// <summary>By the programs that have ended, where the system tells.</summary>
    public static TimeTaken OfChildren()
    {
        const int Children = -1;

        // The structure starts with two pairs of seconds and microseconds, the latter an int on macOS.
        nint[] usage = new nint[32];
        return Posix.IsKnown && Posix.ResourceUsage(Children, usage) == 0
            ? new(Clock, usage[0] + (unchecked((int)usage[1]) / 1e6), usage[2] + (unchecked((int)usage[3]) / 1e6))
            : new(Clock, 0, 0);
    }

    public static TimeTaken SoFar()
    {
        (TimeTaken own, TimeTaken children) = (Own(), OfChildren());
        return new(Clock, own.User + children.User, own.System + children.System);
    }

    public TimeTaken Since(TimeTaken start) => new(Real - start.Real, User - start.User, System - start.System);
}
