using System.Text.RegularExpressions;
using Typeset.Hosting;

namespace Typeset.Taking;

/// <summary>Turns the spellings of a folder that only PowerShell knows into the one that programs know.</summary>
internal static class Locations
{
    private const string Provider = @"(Microsoft\.PowerShell\.Core\\)?FileSystem::";

    // "$PWD/bin" has two slashes at the root of a drive.
    private const string Drive = @"(?<name>\w+):[/\\]{1,2}(?<goesOn>(?=[^\s:;]))?";

    public static bool MayBeIn(string text) =>
        text.IndexOf(':') > 0 && (text.Contains(":/") || text.Contains(@":\") || text.Contains("::"));

    /// <summary>Whether it starts as <c>$PWD</c> or a file's PSPath does now.</summary>
    public static bool StartsWithCurrent(string text, SessionState state) =>
        text.StartsWith($"{state.Drive.Current?.Name}:", StringComparison.Ordinal)
        || Regex.IsMatch(text, @"\A" + Provider);

    public static string InText(string text, SessionState state) => Real(text, @"(?<![\w/\\.-])", state);

    /// <summary>In a list of folders, a drive can only stand at the start of an entry.</summary>
    public static string InList(string text, SessionState state) =>
        MayBeIn(text) ? Real(text, "(?<=^|[:;])", state) : text;

    /// <summary>At the root of a drive, PowerShell ends the folder with a slash.</summary>
    public static string Of(PathInfo location) => !FilePaths.IsFileSystem(location.Provider) ? location.Path
        : location.ProviderPath is var path && path != Path.GetPathRoot(path) ? path.TrimEnd('/', '\\')
        : path;

    private static string Real(string text, string beforeDrive, SessionState state) =>
        Regex.Replace(Regex.Replace(text, Provider, ""), beforeDrive + Drive, match =>
            state.Drive.GetAtScope(match.Groups["name"].Value, null) is { } drive
            && FilePaths.IsFileSystem(drive.Provider)
            && !drive.Root.StartsWith(drive.Name + ":", StringComparison.OrdinalIgnoreCase)
                ? RootOf(drive, match.Groups["goesOn"].Success)
                : match.Value);

    private static string RootOf(PSDriveInfo drive, bool goesOn) =>
        goesOn ? drive.Root.TrimEnd('/', '\\') + Path.DirectorySeparatorChar : drive.Root;
}
