using Typeset.Core.Platform;

namespace Typeset.Core.Dialects.Zsh;

/// <summary>The <c>fpath</c> that an installed zsh would start with, worked out from where its files are.</summary>
internal sealed class FunctionFolders(IFileSystem files)
{
    private const string LocalFolder = "/usr/local/share/zsh/site-functions";
    private const int DeepestFolder = 3;

    private static readonly string[] UsualPlaces = ["/usr/bin", "/bin", "/usr/local/bin", "/opt/homebrew/bin"];

    /// <summary>Empty if no zsh is installed.</summary>
    /// <param name="searchPath">The folders of <c>PATH</c>.</param>
    public List<string> Find(IEnumerable<string> searchPath) => searchPath
        .Where(folder => folder is ['/', ..])
        .Concat(UsualPlaces)
        .Where(folder => files.Stat($"{folder}/zsh") is { Kind: FileKind.Regular })
        .Select(OfProgramIn)
        .FirstOrDefault(folders => folders.Count > 0) ?? [];

    private static string Parent(string path) => path.Substring(0, Math.Max(0, path.TrimEnd('/').LastIndexOf('/')));

    // A package manager may link the program from a prefix of its own, and keep site-functions beside the link.
    private List<string> OfProgramIn(string folder)
    {
        string prefix = Parent(Parent(files.RealPath($"{folder}/zsh")));
        string shared = $"{(prefix == "" ? "/usr" : prefix)}/share/zsh";
        IEnumerable<string> versions = files.ListNames(shared)
            .Where(name => name is [>= '0' and <= '9', ..])
            .OrderByDescending(name => Version.TryParse(name, out Version? version) ? version : null);
        string? library = versions.Select(version => $"{shared}/{version}/functions").Append($"{shared}/functions")
            .FirstOrDefault(IsFolder);
        if (library is null)
        {
            return [];
        }

        string[] sites = [$"{Parent(folder)}/share/zsh/site-functions", $"{shared}/site-functions"];
        string[] vendors = [$"{shared}/vendor-functions", $"{shared}/vendor-completions"];
        List<string> parts = [.. FoldersUnder(library, depth: 1)];
        return
        [
            .. sites.Where(IsFolder).Prepend(LocalFolder).Distinct(),
            .. vendors.Any(IsFolder) ? vendors : [],
            .. parts.Count > 0 ? parts : [library],
        ];
    }

    // The library's folders all have a capital in their names and few of its files do, which spares a thousand looks.
    private IEnumerable<string> FoldersUnder(string folder, int depth) => files.ListNames(folder)
        .Where(name => depth <= DeepestFolder && name.Any(char.IsUpper) && IsFolder($"{folder}/{name}"))
        .OrderBy(name => name, StringComparer.Ordinal)
        .SelectMany(name => FoldersUnder($"{folder}/{name}", depth + 1).Prepend($"{folder}/{name}"));

    private bool IsFolder(string path) => files.Stat(path) is { Kind: FileKind.Directory };
}
