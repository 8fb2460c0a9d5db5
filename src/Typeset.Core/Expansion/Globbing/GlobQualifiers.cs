using Typeset.Core.Platform;
using Typeset.Core.Syntax;

namespace Typeset.Core.Expansion.Globbing;

/// <summary>A file that a pattern matched, on its way through the qualifiers.</summary>
/// <param name="Name">As the pattern spelled it.</param>
/// <param name="Path">Its absolute path.</param>
/// <param name="Own">The facts of a link are its own, not its target's.</param>
internal sealed record Candidate(string Name, string Path, FileFacts Own, IFileSystem Files)
{
    /// <summary>What a qualifier's code gave in place of the name.</summary>
    public IReadOnlyList<string>? Replacement { get; set; }

    // A broken link stands for itself.
    private FileFacts Target => field ??= (Own.Kind == FileKind.Link ? Files.Stat(Path) : null) ?? Own;

    public FileFacts Facts(bool followsLinks) => followsLinks ? Target : Own;

    public long LinkCount(bool followsLinks) =>
        Files.Details(Path, followsLinks && Target.Kind != FileKind.Link)?.Links
        ?? throw TypesetException.Unsupported("on this system, a glob qualifier that counts links");
}

/// <summary>What the parentheses at the end of a file name pattern ask for. A null leaves it to the option.</summary>
internal sealed class GlobQualifiers
{
    /// <summary>One for each pair of parentheses. A file must pass them all.</summary>
    public List<Predicate<Candidate>> Tests { get; } = [];

    public List<SortKey> Order { get; } = [];

    public List<Modifier> Modifiers { get; } = [];

    public List<string> WordsBefore { get; } = [];

    public List<string> WordsAfter { get; } = [];

    public bool? AllowsNoMatch { get; set; }

    public bool? ShowsHidden { get; set; }

    public bool? SortsNumbers { get; set; }

    public bool? MarksFolders { get; set; }

    public bool MarksKinds { get; set; }

    public bool MarksFollowLinks { get; set; }

    /// <summary>The search ends after this many files.</summary>
    public long? MostFiles { get; set; }

    /// <summary>The words to keep, counted from 1; a negative position counts from the end.</summary>
    public (long First, long Last) Range { get; set; } = (1, -1);
}
