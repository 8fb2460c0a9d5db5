namespace Typeset.Core.Platform;

/// <summary>Paths as text; nothing here looks at the file system.</summary>
internal static class Paths
{
    public const string NullDevice = "/dev/null";

    public static bool IsAbsolute(string path) => RootLength(path) > 0;

    /// <summary>An absolute path that still has its <c>.</c> and <c>..</c> parts.</summary>
    public static string Resolve(string folder, string path) =>
        IsAbsolute(path) ? path
        : folder.Length > 0 && IsSeparator(folder[folder.Length - 1]) ? folder + path
        : folder + Path.DirectorySeparatorChar + path;

    /// <summary>Removes <c>.</c>, <c>..</c> and spare separators.</summary>
    public static string Normalize(string absolutePath)
    {
        var root = RootLength(absolutePath);
        var kept = new List<string>();
        foreach (var part in absolutePath.Substring(root).Split('/', Path.DirectorySeparatorChar))
        {
            if (part is not ("" or "." or ".."))
            {
                kept.Add(part);
            }
            else if (part == ".." && kept.Count > 0)
            {
                kept.RemoveAt(kept.Count - 1);
            }
        }

        return absolutePath.Substring(0, root) + string.Join(Path.DirectorySeparatorChar.ToString(), kept);
    }

    private static bool IsSeparator(char c) => c == '/' || c == Path.DirectorySeparatorChar;

    private static int RootLength(string path)
    {
        if (path.Length > 0 && IsSeparator(path[0]))
        {
            return HostPlatform.IsWindows && path.Length > 1 && IsSeparator(path[1]) ? 2 : 1;
        }

        return HostPlatform.IsWindows && path.Length > 2 && path[1] == ':' && IsSeparator(path[2]) ? 3 : 0;
    }
}
