using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>
/// Brace expansion of marked text: <c>{a,b}</c>, <c>{1..9..2}</c>, <c>{a..z}</c>, and <c>{a-z}</c> under BRACE_CCL.
/// </summary>
internal sealed class Braces(Expander expander)
{
    public List<string> Expand(string marked) => Expand(marked, Pair(marked), 0, marked.Length);

    // For each opening brace, the position of its closing one, or 0.
    private static int[] Pair(string marked)
    {
        int[] closers = new int[marked.Length];
        Stack<int> open = new();
        for (int i = Marks.FindUnquoted(marked, "{}"); i < marked.Length; i = Marks.FindUnquoted(marked, "{}", i + 1))
        {
            if (marked[i] == '{')
            {
                open.Push(i);
            }
            else if (open.Count > 0)
            {
                closers[open.Pop()] = i;
                Limits.Nesting.Check(open.Count + 1);
            }
        }

        return closers;
    }

    private static List<string> Product(List<string> starts, string middle, List<string> ends)
    {
        Limits.BraceWords.Check((long)starts.Count * ends.Count);
        long startsLength = starts.Sum(start => (long)start.Length + middle.Length);
        long endsLength = ends.Sum(end => (long)end.Length);
        Limits.ValueLength.Check((startsLength * ends.Count) + (endsLength * starts.Count));
        return [.. starts.SelectMany(start => ends.Select(end => start + middle + end))];
    }

    private static List<string> CharacterClass(string body)
    {
        SortedSet<int> members = [];
        for (int i = 0; i < body.Length; i += Characters.SizeAt(body, i))
        {
            bool isRange = body[i] == '-' && i > 0 && i + 1 < body.Length && body[i - 1] <= body[i + 1];
            members.UnionWith(isRange
                ? Enumerable.Range(body[i - 1], body[i + 1] - body[i - 1] + 1)
                : [Characters.CodePointAt(body, i)]);
        }

        return [.. members.Select(member => Marks.Quote(Characters.FromCodePoint(member)))];
    }

    private List<string> Expand(string marked, int[] closers, int start, int end)
    {
        List<string> words = [""];
        for (int i = start; i < end; i++)
        {
            if (closers[i] > 0 && Alternatives(marked, closers, i) is { } alternatives)
            {
                expander.Checkpoint();
                words = Product(words, marked.Substring(start, i - start), alternatives);
                i = closers[i];
                start = i + 1;
            }
        }

        return start == end ? words : Product(words, marked.Substring(start, end - start), [""]);
    }

    /// <summary>Null if the braces are only text.</summary>
    private List<string>? Alternatives(string marked, int[] closers, int open)
    {
        List<string>? alternatives = null;
        int close = closers[open];
        int start = open + 1;
        for (int i = start; i <= close; i++)
        {
            if (marked[i] == ',' || (i == close && alternatives is not null))
            {
                alternatives ??= [];
                alternatives.AddRange(Expand(marked, closers, start, i));
                Limits.BraceWords.Check(alternatives.Count);
                start = i + 1;
            }

            // A comma that is quoted, or within inner braces, does not count.
            i = marked[i] == '\\' ? i + 1 : Math.Max(i, closers[i]);
        }

        return alternatives ?? SequenceOrClass(Pattern.Unescape(marked.Substring(start, close - start)));
    }

    private List<string>? SequenceOrClass(string body) =>
        BraceSequence.Expand(body, expander.Rules)
            ?? (expander.Options[Option.BraceCcl] && body != "" ? CharacterClass(body) : null);
}
