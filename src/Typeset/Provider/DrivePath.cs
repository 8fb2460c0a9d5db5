namespace Typeset.Provider;

/// <summary>Paths of the drive as text. Either slash separates, and case always matters.</summary>
internal static class DrivePath
{
    private static readonly char[] Separators = ['/', '\\'];

    public static string[] Split(string path) => path.Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    public static string Join(string? parent, string? child)
    {
        if (string.IsNullOrEmpty(parent) || string.IsNullOrEmpty(child))
        {
            return parent + child;
        }

        return parent!.TrimEnd(Separators) + Path.DirectorySeparatorChar + child!.TrimStart(Separators);
    }

    public static string Leaf(string path)
    {
        var trimmed = path.TrimEnd(Separators);
        return trimmed.Substring(trimmed.LastIndexOfAny(Separators) + 1);
    }

    public static string Parent(string path)
    {
        var trimmed = path.TrimEnd(Separators);
        var last = trimmed.LastIndexOfAny(Separators);
        return last < 0 ? "" : trimmed.Substring(0, Math.Max(last, 1));
    }
}
