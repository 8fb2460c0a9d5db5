using Typeset.Core.Expansion.Zsh;
using Typeset.Core.Options;
using Typeset.Core.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Globbing;

/// <summary>
/// File name generation: finds the files of one marked pattern, then chooses, changes and sorts them.
/// </summary>
internal sealed class Glob
{
    private readonly Expander expander;
    private readonly ShellOptions options;
    private readonly GlobQualifiers qualifiers;
    private readonly string pattern;

    /// <param name="isWritten">Whether the script itself has the first character of this end of the word.</param>
    public Glob(Expander expander, string pattern, Predicate<string> isWritten)
    {
        this.expander = expander;
        options = expander.Options;
        qualifiers = QualifierGroups.TakeFrom(ref pattern, expander, isWritten);
        this.pattern = HostPlatform.IsWindows ? Marks.WithForwardSlashes(pattern) : pattern;
    }

    public bool AllowsNoMatch => qualifiers.AllowsNoMatch ?? options[Option.NullGlob];

    /// <summary>Null if no file matched. A range may leave no word even so.</summary>
    public List<string>? Words()
    {
        List<FileWord> found = [];
        long files = 0;
        foreach (Candidate file in Candidates().Where(file => qualifiers.Tests.TrueForAll(test => test(file))))
        {
            string mark = MarkOf(file);
            found.AddRange((file.Replacement ?? [file.Name]).Select(text => new FileWord(text + mark, file)));
            Limits.ArrayLength.Check(found.Count);
            if (++files == qualifiers.MostFiles)
            {
                break;
            }
        }

        if (found.Count == 0)
        {
            return null;
        }

        bool byNumbers = qualifiers.SortsNumbers ?? options[Option.NumericGlobSort];
        return Surround(InRange(GlobOrder.Sort(Modify(found), qualifiers, byNumbers)));
    }

    private static string KindMark(FileFacts facts) => facts.Kind switch
    {
        FileKind.Directory => "/",
        FileKind.Link => "@",
        FileKind.Fifo => "|",
        FileKind.Socket => "=",
        FileKind.BlockDevice => "#",
        FileKind.CharacterDevice => "%",
        _ => FactTests.IsProgram(facts) ? "*" : " ",
    };

    private IEnumerable<Candidate> Candidates()
    {
        IExpansionHost host = expander.Host;
        PatternOptions syntax = options.Patterns | (options[Option.CaseGlob] ? 0 : PatternOptions.IgnoreCase);
        IgnoredNames? ignored = expander.Rules.HasGlobIgnore && expander.TextOf("GLOBIGNORE") is { Length: > 0 } list
            ? new IgnoredNames(list, syntax)
            : null;
        GlobSettings settings = new(syntax)
        {
            Cache = expander.Patterns,
            ShowsHidden = qualifiers.ShowsHidden ?? (options[Option.GlobDots] || ignored is not null),
            ShowsDotEntries = options[Option.GlobDotEntries],
            Recursive = options[Option.GlobStar],
            ShortRecursion = options[Option.GlobStarShort],
            FoldsPlainNames = !options[Option.CaseGlob] && !options[Option.CasePaths],
        };
        IEnumerable<Candidate> found =
            new FileNames(settings, host.Platform.Files, host.Folder, host.Stop).Find(pattern);
        return ignored is null ? found : found.Where(file => !ignored.Contains(file.Name));
    }

    private string MarkOf(Candidate file)
    {
        if (qualifiers.MarksKinds)
        {
            return KindMark(file.Facts(qualifiers.MarksFollowLinks));
        }

        bool marks = qualifiers.MarksFolders ?? options[Option.MarkDirs];
        bool follows = qualifiers.MarksFollowLinks || expander.Rules.MarksLinksToFolders;
        return marks && file.Facts(follows).Kind == FileKind.Directory ? "/" : "";
    }

    private List<FileWord> Modify(List<FileWord> words)
    {
        using DataOnly dataOnly = new(expander);
        foreach (Func<string, string> change in qualifiers.Modifiers.Select(each => Modifiers.Prepare(expander, each)))
        {
            words = words.ConvertAll(word => word with { Text = change(word.Text) });
        }

        return words;
    }

    private List<string> InRange(List<string> words)
    {
        (long first, long last) = qualifiers.Range;
        long start = Math.Max(1, first < 0 ? words.Count + first + 1 : first);
        long end = Math.Min(words.Count, last < 0 ? words.Count + last + 1 : last);
        return end < start ? [] : words.GetRange((int)start - 1, (int)(end - start + 1));
    }

    private List<string> Surround(List<string> words)
    {
        int added = qualifiers.WordsBefore.Count + qualifiers.WordsAfter.Count;
        Limits.ArrayLength.Check(words.Count * (added + 1L));
        return added == 0
            ? words
            : [.. words.SelectMany(word => qualifiers.WordsBefore.Append(word).Concat(qualifiers.WordsAfter))];
    }
}
