using Typeset.Core.Platform;

namespace Typeset.Core.Expansion.Globbing;

/// <summary>Walks the file system along a <see cref="PathPattern"/>.</summary>
internal sealed class FileNames(GlobSettings settings, IFileSystem files, string folder, CancellationToken stop)
{
    private static readonly string[] DotEntries = [".", ".."];

    /// <summary>The files that match, in the order in which their folders list them.</summary>
    public IEnumerable<Candidate> Find(string pattern)
    {
        var glob = new PathPattern(pattern, settings);
        return from path in glob.Steps.Aggregate(new List<string> { "" }, Follow)
               where path.Length > 0 && !glob.Excludes(path)
               let facts = Stat(path, followLinks: false)
               where facts is not null
               select new Candidate(path, Resolve(path), facts, files);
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
        var names = files.ListNames(Resolve(prefix)).Where(name => step.Matches(name, settings.ShowsHidden));
        var dots = settings.ShowsDotEntries && !step.Repeats ? DotEntries : [];
        return
        [
            .. from name in dots.Where(dot => step.Matches(dot, showsHidden: false)).Concat(names)
               where step.Separator.Length == 0
                   || Stat(prefix + name, step.FollowsLinks) is { Kind: FileKind.Directory }
               select prefix + name + step.Separator,
        ];
    }

    private FileFacts? Stat(string path, bool followLinks) => files.Stat(Resolve(path), followLinks);

    private string Resolve(string path) => Paths.Resolve(folder, path);
}
