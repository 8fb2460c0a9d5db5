using System.Globalization;
using System.Security;
using System.Text;
using Typeset.Core.Execution;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Writing;

/// <summary>bash's <c>%(format)T</c>: the common fields of C's <c>strftime</c>.</summary>
internal static class TimeText
{
    public const long Now = -1;

    // bash means the time at which the shell started.
    private const long Start = -2;
    private const long FarthestFromEpoch = 60_000_000_000;

    /// <summary>Shows seconds since 1970 in the zone of an exported <c>TZ</c>. A field that is not known stays as written.</summary>
    public static string Format(string format, long seconds, Shell shell)
    {
        DateTimeOffset moment = seconds is Now or Start
            ? DateTimeOffset.UtcNow
            : DateTimeOffset.FromUnixTimeSeconds(Math.Max(-FarthestFromEpoch, Math.Min(seconds, FarthestFromEpoch)));
        string? zone = shell.Store.Find("TZ")?.Has(Attributes.Export) == true ? shell.TextOf("TZ") : null;
        moment = TimeZoneInfo.ConvertTime(moment, ZoneOf(zone));
        format = format == "" ? "%T" : format;
        StringBuilder text = new();
        for (int i = 0; i < format.Length; i++)
        {
            text.Append(format[i] == '%' && i + 1 < format.Length ? Field(format[++i], moment) : format[i].ToString());
        }

        return text.ToString();
    }

    private static TimeZoneInfo ZoneOf(string? name)
    {
        try
        {
            return name is null ? TimeZoneInfo.Local : TimeZoneInfo.FindSystemTimeZoneById(name);
        }
        catch (Exception error) when (error is TimeZoneNotFoundException or InvalidTimeZoneException or SecurityException)
        {
            return TimeZoneInfo.Utc;
        }
    }

    private static string Field(char letter, DateTimeOffset moment) => letter switch
    {
        '%' => "%",
        'n' => "\n",
        't' => "\t",
        's' => NumberText.Integer(moment.ToUnixTimeSeconds()),
        'e' => NumberText.Integer(moment.Day).PadLeft(2),
        'j' => NumberText.Integer(moment.DayOfYear).PadLeft(3, '0'),
        'w' => NumberText.Integer((int)moment.DayOfWeek),
        'u' => NumberText.Integer(moment.DayOfWeek == DayOfWeek.Sunday ? 7 : (int)moment.DayOfWeek),
        'z' => moment.ToString("zzz", CultureInfo.InvariantCulture).Replace(":", ""),
        _ => PictureOf(letter) is { } picture ? moment.ToString(picture, CultureInfo.InvariantCulture) : "%" + letter,
    };

    private static string? PictureOf(char letter) => letter switch
    {
        'Y' => "yyyy",
        'y' => "yy",
        'm' => "MM",
        'b' or 'h' => "MMM",
        'B' => "MMMM",
        'd' => "dd",
        'a' => "ddd",
        'A' => "dddd",
        'H' => "HH",
        'I' => "hh",
        'M' => "mm",
        'S' => "ss",
        'p' => "tt",
        'F' => "yyyy-MM-dd",
        'D' or 'x' => "MM/dd/yy",
        'T' or 'X' => "HH:mm:ss",
        'R' => "HH:mm",
        _ => null,
    };
}
