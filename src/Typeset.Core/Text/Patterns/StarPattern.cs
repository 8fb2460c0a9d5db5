namespace Typeset.Core.Text.Patterns;

/// <summary>
/// The commonest kind of pattern, literal pieces with stars between them, matched by searching for each piece in turn.
/// </summary>
internal sealed class StarPattern(string[] pieces) : Pattern
{
    private readonly string first = pieces[0];
    private readonly string last = pieces[pieces.Length - 1];

    // A search that failed on a long text fails from every later start too, which keeps a scan of that text linear.
    private WeakReference<string>? exhaustedText;
    private int exhaustedFrom;

    public static StarPattern? TryCreate(string source, PatternOptions options)
    {
        if ((options & PatternOptions.IgnoreCase) != 0)
        {
            return null;
        }

        var pieces = new List<string>();
        var start = 0;
        for (var offset = 0; offset < source.Length; offset++)
        {
            var c = source[offset];
            if (c == '*')
            {
                pieces.Add(Unescape(source.Substring(start, offset - start)));
                start = offset + 1;
            }
            else if (c is '?' or '[' or '(' or ')' or '|' or '<'
                || (c is '^' or '~' or '#' && (options & PatternOptions.Extended) != 0))
            {
                return null;
            }

            offset += c == '\\' ? 1 : 0;
        }

        // A search by UTF-16 units could find a held byte in the second half of a pair.
        pieces.Add(Unescape(source.Substring(start)));
        return Utf8Text.HasHeldBytes(source) ? null : new StarPattern([.. pieces]);
    }

    public override bool IsMatch(string text) => pieces.Length == 1
        ? text == first
        : IsAt(text, 0, first) && IsAt(text, text.Length - last.Length, last)
        && SkipMiddle(text, first.Length) is >= 0 and var end && end <= text.Length - last.Length;

    public override int MatchFrom(string text, int start, bool longest)
    {
        if (!IsAt(text, start, first))
        {
            return -1;
        }

        if (pieces.Length == 1)
        {
            return start + first.Length;
        }

        if (exhaustedText is not null
            && start >= exhaustedFrom && exhaustedText.TryGetTarget(out var known) && ReferenceEquals(known, text))
        {
            return -1;
        }

        var from = SkipMiddle(text, start + first.Length);
        var found = from < 0 ? -1
            : longest ? FindLast(text, last, from, text.Length)
            : text.IndexOf(last, from, StringComparison.Ordinal);
        if (found < 0 && text.Length > GeneralPattern.LongText)
        {
            (exhaustedText, exhaustedFrom) = (new WeakReference<string>(text), start);
        }

        return found < 0 ? -1 : found + last.Length;
    }

    public override int MatchUpTo(string text, int end, bool longest)
    {
        end -= last.Length;
        if (!IsAt(text, end, last))
        {
            return -1;
        }

        for (var index = pieces.Length - 2; index > 0 && end >= 0; index--)
        {
            end = FindLast(text, pieces[index], 0, end);
        }

        return pieces.Length == 1 || end < 0 ? end
            : longest ? text.IndexOf(first, 0, end, StringComparison.Ordinal)
            : FindLast(text, first, 0, end);
    }

    private static bool IsAt(string text, int offset, string piece) =>
        offset >= 0 && offset + piece.Length <= text.Length
        && (piece.Length == 0
            || (text[offset] == piece[0] && string.CompareOrdinal(text, offset, piece, 0, piece.Length) == 0));

    private static int FindLast(string text, string piece, int from, int end) =>
        piece.Length == 0 ? end
            : end == from ? -1
            : text.LastIndexOf(piece, end - 1, end - from, StringComparison.Ordinal);

    private int SkipMiddle(string text, int offset)
    {
        for (var index = 1; index < pieces.Length - 1 && offset >= 0; index++)
        {
            offset = text.IndexOf(pieces[index], offset, StringComparison.Ordinal) is >= 0 and var found
                ? found + pieces[index].Length
                : -1;
        }

        return offset;
    }
}
