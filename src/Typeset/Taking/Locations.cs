using System.Text.RegularExpressions;
using Typeset.Hosting;

namespace Typeset.Taking;

/// <summary>Turns the spellings of a folder that only PowerShell knows into the one that programs know.</summary>
internal static class Locations
{
    private const string Provider = @"(Microsoft\.PowerShell\.Core\\)?FileSystem::";

    // "$PWD/bin" has two slashes at the root of a drive.
    private const string Drive = @"(?<![\w/\\.-])(?<name>\w+):[/\\]{1,2}(?<goesOn>(?=[^\s:;]))?";

    public static bool MayBeIn(string text) =>
        text.IndexOf(':') > 0 && (text.Contains(":/") || text.Contains(@":\") || text.Contains("::"));

    /// <summary>Whether it starts as <c>$PWD</c> or a file's PSPath does now.</summary>
    public static bool StartsWithCurrent(string text, SessionState state) =>
        text.StartsWith($"{state.Drive.Current?.Name}:", StringComparison.Ordinal)
        || Regex.IsMatch(text, @"\A" + Provider);

    public static string Real(string text, SessionState state) =>
        Regex.Replace(Regex.Replace(text, Provider, ""), Drive, match =>
            state.Drive.GetAtScope(match.Groups["name"].Value, null) is { } drive
            && FilePaths.IsFileSystem(drive.Provider)
            && !drive.Root.StartsWith(drive.Name + ":", StringComparison.OrdinalIgnoreCase)
                ? RootOf(drive, match.Groups["goesOn"].Success)
                : match.Value);

    /// <summary>At the root of a drive, PowerShell ends the folder with a slash.</summary>
    public static string Of(PathInfo location) => !FilePaths.IsFileSystem(location.Provider) ? location.Path
        : location.ProviderPath is var path && path != Path.GetPathRoot(path) ? path.TrimEnd('/', '\\')
        : path;

    private static string RootOf(PSDriveInfo drive, bool goesOn) =>
        goesOn ? drive.Root.TrimEnd('/', '\\') + Path.DirectorySeparatorChar : drive.Root;
}
