using System.Collections;

namespace Typeset.Core.Text.Patterns;

/// <summary>Any pattern, matched by an automaton that is built as it is needed. Matching never backtracks.</summary>
internal sealed class GeneralPattern : Pattern
{
    public const int LongText = 256;

    private readonly PatternNode root;
    private readonly Automaton forward;
    private readonly bool prefersEarlierBranches;
    private readonly Action? checkpoint;
    private Automaton? backward;

    // A caller that tries every offset of one long text gets, after a few failures, the answers for all offsets from
    // one pass.
    private WeakReference<string>? scannedText;
    private int failures;
    private BitArray? matchStarts;

    public GeneralPattern(string source, PatternOptions options, Action? checkpoint)
    {
        this.checkpoint = checkpoint;
        Limits.PatternSize.Check(source.Length);
        var parser = new PatternParser(source, options);
        root = parser.Parse();
        (CapturesWhole, GroupCount) = (parser.CapturesWhole, parser.GroupCount);
        prefersEarlierBranches = parser.HasChoices && (options & PatternOptions.Lenient) == 0;
        forward = new Automaton(isBackward: false, checkpoint);
    }

    public override bool CapturesWhole { get; }

    public override int GroupCount { get; }

    private Automaton Backward => backward ??= new Automaton(isBackward: true, checkpoint);

    public override bool IsMatch(string text) => forward.Match(root, text, 0, longest: true) == text.Length;

    // What zsh calls the longest match is the first it finds: (a|ab) takes only the "a" of "ab".
    public override int MatchFrom(string text, int start, bool longest)
    {
        var end = FindEnd(text, start, longest);
        return longest
            && prefersEarlierBranches
            && end > start
            && forward.Match(root, text, start, longest: false) < end
            ? Finder(text, start, end).PreferredEnd(root)
            : end;
    }

    public override int MatchUpTo(string text, int end, bool longest) => Backward.Match(root, text, end, longest);

    public override (int Start, int End)[] Groups(string text, int start, int end) =>
        GroupCount == 0 ? [] : Finder(text, start, end).Find(root);

    private GroupFinder Finder(string text, int start, int end) =>
        new(forward, Backward, new Stretch(text, start, end), GroupCount);

    private int FindEnd(string text, int start, bool longest)
    {
        if (text.Length <= LongText)
        {
            return forward.Match(root, text, start, longest);
        }

        if (scannedText is null || !scannedText.TryGetTarget(out var known) || !ReferenceEquals(known, text))
        {
            (scannedText, failures, matchStarts) = (new WeakReference<string>(text), 0, null);
        }

        var end = matchStarts is null || matchStarts[start] ? forward.Match(root, text, start, longest) : -1;
        if (end < 0 && matchStarts is null && ++failures > 3)
        {
            matchStarts = Backward.Reach(root, new Stretch(text, 0, text.Length), new BitArray(text.Length + 1, true));
        }

        return end;
    }
}
