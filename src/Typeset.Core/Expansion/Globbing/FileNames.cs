using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Globbing;

/// <summary><see cref="Dots"/> lets wildcards match a leading dot; <see cref="Recursive"/> gives <c>**</c> its meaning.</summary>
internal readonly record struct GlobSettings(PatternOptions Pattern, bool Dots, bool Qualifiers, bool Recursive);

/// <summary>File name generation.</summary>
internal sealed class FileNames
{
    private readonly IFileSystem files;
    private readonly string folder;
    private readonly bool showsHidden;
    private readonly CancellationToken stop;

    private FileNames(IFileSystem files, string folder, bool showsHidden, CancellationToken stop) =>
        (this.files, this.folder, this.showsHidden, this.stop) = (files, folder, showsHidden, stop);

    /// <summary>The sorted names that match; <paramref name="nullGlob"/> tells whether the N qualifier was given.</summary>
    public static List<string> Expand(string pattern, GlobSettings settings, IFileSystem files, string folder, CancellationToken stop,
        out bool nullGlob)
    {
        var qualifiers = GlobQualifiers.TakeFrom(ref pattern, settings);
        nullGlob = qualifiers.AllowsNoMatch;
        var glob = new PathPattern(pattern, settings);
        var search = new FileNames(files, folder, qualifiers.ShowsHidden ?? settings.Dots, stop);
        List<string> paths = [""];
        foreach (var step in glob.Steps)
        {
            paths = search.Follow(paths, step);
        }

        var names = paths
            .Where(path => path.Length > 0 && !glob.Excludes(path))
            .Where(path => search.Stat(path, followLinks: false) is not null && qualifiers.Accept(search.Resolve(path), files))
            .Select(path => qualifiers.Modify(path, folder, files))
            .ToList();
        names.Sort(Characters.Order);
        return names;
    }

    private List<string> Follow(List<string> prefixes, PathStep step)
    {
        // Two recursive steps can reach one path in several ways.
        var found = new HashSet<string>(StringComparer.Ordinal);
        foreach (var prefix in prefixes)
        {
            if (step.Literal is { } name)
            {
                found.Add(prefix + name + step.Separator);
            }
            else if (step.Repeats)
            {
                Descend(prefix, step, found);
            }
            else
            {
                found.UnionWith(Matches(prefix, step));
            }

            Limits.ArrayLength.Check(found.Count);
        }

        return [.. found];
    }

    private void Descend(string top, PathStep step, HashSet<string> found)
    {
        for (var pending = new Stack<string>([top]); pending.Count > 0;)
        {
            var prefix = pending.Pop();
            if (found.Add(prefix))
            {
                Limits.ArrayLength.Check(found.Count);
                Matches(prefix, step).ForEach(pending.Push);
            }
        }
    }

    private List<string> Matches(string prefix, PathStep step)
    {
        stop.ThrowIfCancellationRequested();
        return
        [
            .. from name in files.ListNames(Resolve(prefix))
               where step.Matches(name, showsHidden)
                   && (step.Separator.Length == 0 || Stat(prefix + name, step.FollowsLinks) is { Kind: FileKind.Directory })
               select prefix + name + step.Separator,
        ];
    }

    private FileFacts? Stat(string path, bool followLinks) => files.Stat(Resolve(path), followLinks);

    private string Resolve(string path) => Paths.Resolve(folder, path);
}
