using System.Security;
using Typeset.Core.Execution;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Builtins.Modules.Datetime;

/// <summary>What holds in a zone at one time.</summary>
/// <param name="Seconds">East of Greenwich.</param>
internal sealed record ZoneOffset(int Seconds, string Name);

/// <summary>
/// A time zone, as the C library would choose it. .NET's own knows neither POSIX's rules nor the zones' short names.
/// </summary>
internal abstract class Zone
{
    /// <summary>That of an exported <c>TZ</c>, or else the machine's.</summary>
    public static Zone Of(Shell shell)
    {
        string? name = shell.Store.Find("TZ")?.Has(Attributes.Export) == true
            ? shell.TextOf("TZ")?.TrimStart(':')
            : null;
        string path = name switch
        {
            null => "/etc/localtime",
            ['/', ..] => name,
            _ => $"/usr/share/zoneinfo/{name}",
        };
        return Read(shell.Process, path)
            ?? (Zone?)SystemZone.Find(name)
            ?? ZoneRule.Parse(name is null or "" ? "UTC" : name);
    }

    public abstract ZoneOffset At(long seconds);

    /// <summary>When its clocks show a time. Of one that they show twice it is the first.</summary>
    public long WhenShowing(long wallSeconds)
    {
        int before = At(wallSeconds - WallTime.SecondsPerDay).Seconds;
        int after = At(wallSeconds - before).Seconds;
        return wallSeconds - (At(wallSeconds - after).Seconds == after ? after : before);
    }

    private static ZoneFile? Read(ShellProcess process, string path)
    {
        IFileSystem files = process.Platform.Files;
        if (files.Stat(path) is not { Kind: FileKind.Regular } || !files.CanAccess(path, FileAccessKind.Read))
        {
            return null;
        }

        OpenFile file = files.Open(path, OpenMode.Read, process.Waiter);
        try
        {
            return ZoneFile.Parse(file.ReadAll(process.Waiter, Limits.FileSize));
        }
        finally
        {
            file.Release();
        }
    }

    /// <summary>For a system without zone files.</summary>
    private sealed class SystemZone(TimeZoneInfo zone) : Zone
    {
        private const long FarthestKnown = 60_000_000_000;

        public static SystemZone? Find(string? name)
        {
            try
            {
                return name is null ? new(TimeZoneInfo.Local)
                    : HostPlatform.IsWindows && name.Contains('/') ? new(TimeZoneInfo.FindSystemTimeZoneById(name))
                    : null;
            }
            catch (Exception error)
                when (error is TimeZoneNotFoundException or InvalidTimeZoneException or SecurityException)
            {
                return null;
            }
        }

        public override ZoneOffset At(long seconds)
        {
            DateTimeOffset time =
                DateTimeOffset.FromUnixTimeSeconds(Math.Max(-FarthestKnown, Math.Min(seconds, FarthestKnown)));
            string name = zone.IsDaylightSavingTime(time) ? zone.DaylightName : zone.StandardName;
            return new((int)zone.GetUtcOffset(time).TotalSeconds, name);
        }
    }
}
