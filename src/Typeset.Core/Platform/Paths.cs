namespace Typeset.Core.Platform;

/// <summary>
/// Paths as text; nothing here looks at the file system. On Windows either slash is taken, and forward ones are given,
/// since a backslash means something else almost everywhere in shell code.
/// </summary>
internal static class Paths
{
    public const string NullDevice = "/dev/null";

    /// <summary>A name that nothing has, in the folder for temporary files.</summary>
    public static string NewTemporary() =>
        ForShell(Path.Combine(Path.GetTempPath(), "typeset-" + Guid.NewGuid().ToString("N")));

    public static bool IsAbsolute(string path) => RootLength(path) > 0;

    /// <summary>Whether it starts at a drive or a share of Windows, and so can hardly be anything but a path.</summary>
    public static bool IsWindowsPath(string text) => RootLength(text) > 1;

    public static string ForShell(string path) => path.Replace(Path.DirectorySeparatorChar, '/');

    /// <summary>An absolute path that still has its <c>.</c> and <c>..</c> parts.</summary>
    public static string Resolve(string folder, string path) =>
        IsAbsolute(path) ? DriveFor(folder, path) + path
        : StartsWithDrive(path) ? Resolve(FolderOnDrive(folder, path.Substring(0, 2)), path.Substring(2))
        : folder.Length > 0 && IsSeparator(folder[folder.Length - 1]) ? folder + path
        : folder + '/' + path;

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

        return ForShell(absolutePath.Substring(0, root)) + string.Join("/", kept);
    }

    // On Windows, /x is on the drive of the folder, which need not be that of the process.
    private static string DriveFor(string folder, string path) =>
        RootLength(folder) == 3 && RootLength(path) == 1 && !path.StartsWith("/dev/", StringComparison.Ordinal)
            ? folder.Substring(0, 2)
            : "";

    // C:x is relative, to the folder if that is on the drive.
    private static string FolderOnDrive(string folder, string drive) =>
        folder.StartsWith(drive, StringComparison.OrdinalIgnoreCase) ? folder : drive + '/';

    private static bool StartsWithDrive(string path) =>
        HostPlatform.IsWindows && path is [(>= 'A' and <= 'Z') or (>= 'a' and <= 'z'), ':', ..];

    private static bool IsSeparator(char c) => c == '/' || c == Path.DirectorySeparatorChar;

    private static int RootLength(string path)
    {
        if (path.Length > 0 && IsSeparator(path[0]))
        {
            return HostPlatform.IsWindows && path.Length > 1 && IsSeparator(path[1]) ? 2 : 1;
        }

        return StartsWithDrive(path) && path.Length > 2 && IsSeparator(path[2]) ? 3 : 0;
    }
}
