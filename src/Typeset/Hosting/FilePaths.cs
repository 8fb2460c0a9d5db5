using Typeset.Core.Platform;

namespace Typeset.Hosting;

/// <summary>Turns PowerShell's paths and locations into the file system's.</summary>
internal static class FilePaths
{
    public static string CurrentFolder(SessionState state) =>
        Paths.Normalize(state.Path.CurrentFileSystemLocation.ProviderPath);

    /// <summary>
    /// From inside another drive, such as Typeset:, a relative path starts at the last folder, as it does for programs.
    /// </summary>
    public static string Resolve(SessionState state, string path)
    {
        try
        {
            var isRelative = !state.Path.IsPSAbsolute(path, out _)
                && !state.Path.IsProviderQualified(path)
                && !path.StartsWith("~", StringComparison.Ordinal);
            var full = isRelative && !IsFileSystem(state.Path.CurrentLocation.Provider)
                ? Path.Combine(CurrentFolder(state), path)
                : path;
            var resolved = state.Path.GetUnresolvedProviderPathFromPSPath(full, out var provider, out _);
            return IsFileSystem(provider) ? resolved : throw Failure("not a file system path", path);
        }
        catch (SessionStateException)
        {
            throw Failure("no such drive", path);
        }
    }

    public static bool IsFileSystem(ProviderInfo provider) => provider.Name == "FileSystem";

    private static TypesetException Failure(string cause, string path) =>
        new(ErrorKind.FileError, $"{cause}: {path}") { Target = path };
}
