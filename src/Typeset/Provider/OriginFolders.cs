using Typeset.Core.Parameters;

namespace Typeset.Provider;

/// <summary>The names of the folders in by-origin.</summary>
internal static class OriginFolders
{
    private static readonly string[] KindNames = ["built-in", "environment", "session"];

    /// <summary>
    /// A file goes by its name. Where that is not its alone, as many of its folders follow as it takes, as in
    /// <c>.env@api</c> and <c>.env@web</c>.
    /// </summary>
    public static List<(string Name, OriginKind Kind, string? File)> Of(List<string> files)
    {
        var folders = files.Select(file => (Name: NameOf(file, files), Kind: OriginKind.File, File: (string?)file));
        return
        [
            .. KindNames.Select((name, kind) => (name, (OriginKind)kind, (string?)null)),
            .. folders.OrderBy(folder => folder.Name, StringComparer.Ordinal),
        ];
    }

    private static string NameOf(string file, List<string> files)
    {
        var rivals = files.FindAll(other => other != file);
        for (var length = 1; ; length++)
        {
            var name = Spell(file, length);
            rivals = rivals.FindAll(other => Spell(other, length) == name);
            if ((rivals.Count == 0 && !KindNames.Contains(name)) || name == Spell(file, length + 1))
            {
                return name;
            }
        }
    }

    // A backslash would separate in the drive.
    private static string Spell(string file, int length) =>
        string.Join("@", Enumerable.Reverse(file.Split('/')).Take(length)).Replace("\\", "%5C").Replace(":", "%3A");
}
