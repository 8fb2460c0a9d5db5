namespace Typeset.Core.Builtins.Modules.Datetime;

/// <summary>The C locale's names and layouts for dates.</summary>
internal static class TimeNames
{
    public static IReadOnlyList<string> Days { get; } =
        "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".Split(' ');

    public static IReadOnlyList<string> Months { get; } =
        "January February March April May June July August September October November December".Split(' ');

    public static string Short(string name) => name.Substring(0, 3);

    /// <summary>The fields that a letter stands for, if it stands for several.</summary>
    public static string? LayoutOf(char letter) => letter switch
    {
        'c' => "%a %b %e %H:%M:%S %Y",
        'D' or 'x' => "%m/%d/%y",
        'F' => "%Y-%m-%d",
        'r' => "%I:%M:%S %p",
        'R' => "%H:%M",
        'T' or 'X' => "%H:%M:%S",
        _ => null,
    };
}
