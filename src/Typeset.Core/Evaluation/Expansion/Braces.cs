using System.Globalization;
using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Expansion;

/// <summary>Brace expansion of marked text: <c>{a,b}</c>, <c>{1..9..2}</c>, <c>{a..z}</c>, and <c>{a-z}</c> under BRACE_CCL.</summary>
internal sealed class Braces(Shell shell)
{
    public List<string> Expand(string marked) => Expand(marked, Pair(marked), 0, marked.Length, 0);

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
        long length = ((starts.Sum(start => (long)start.Length + middle.Length)) * ends.Count) + (ends.Sum(end => (long)end.Length) * starts.Count);
        Limits.ValueLength.Check(length);
        return [.. starts.SelectMany(start => ends.Select(end => start + middle + end))];
    }

    private static bool TryParse(string text, out long value) => long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out value);

    private static int PaddedWidth(string number) => number.TrimStart('-') is ['0', _, ..] ? number.Length : 0;

    private static string Padded(long value, int width) =>
        value < 0 ? "-" + NumberText.Integer(value).Substring(1).PadLeft(Math.Max(0, width - 1), '0') : NumberText.Integer(value).PadLeft(width, '0');

    private static List<string> CharacterClass(string body)
    {
        SortedSet<int> members = [];
        for (int i = 0; i < body.Length; i += Characters.SizeAt(body, i))
        {
            bool isRange = body[i] == '-' && i > 0 && i + 1 < body.Length && body[i - 1] <= body[i + 1];
            members.UnionWith(isRange ? Enumerable.Range(body[i - 1], body[i + 1] - body[i - 1] + 1) : [Characters.CodePointAt(body, i)]);
        }

        return [.. members.Select(member => Marks.Quote(Characters.FromCodePoint(member)))];
    }

    private List<string> Expand(string marked, int[] closers, int start, int end, int depth)
    {
        List<string> words = [""];
        for (int i = start; i < end; i++)
        {
            if (closers[i] > 0 && Alternatives(marked, closers, i, depth) is { } alternatives)
            {
                shell.Runtime.Checkpoint();
                words = Product(words, marked.Substring(start, i - start), alternatives);
                start = (i = closers[i]) + 1;
            }
        }

        return start == end ? words : Product(words, marked.Substring(start, end - start), [""]);
    }

    private List<string>? Alternatives(string marked, int[] closers, int open, int depth)
    {
        List<string>? alternatives = null;
        int start = open + 1;
        for (int i = start; i <= closers[open]; i = marked[i] == '\\' ? i + 2 : Math.Max(i, closers[i]) + 1)
        {
            if (marked[i] == ',' || (i == closers[open] && alternatives is not null))
            {
                (alternatives ??= []).AddRange(Expand(marked, closers, start, i, depth + 1));
                Limits.BraceWords.Check(alternatives.Count);
                start = i + 1;
            }
        }

        string body = alternatives is null ? Pattern.Unescape(marked.Substring(start, closers[open] - start)) : "";
        return alternatives ?? Sequence(body.Split([".."], StringSplitOptions.None)) ?? (shell.Options[Option.BraceCcl] && body != "" ? CharacterClass(body) : null);
    }

    private List<string>? Sequence(string[] bounds)
    {
        long step = 1;
        if (bounds.Length is not (2 or 3) || (bounds.Length == 3 && (!TryParse(bounds[2], out step) || step == long.MinValue || (step == 0 && shell.IsZsh))))
        {
            return null;
        }

        if (TryParse(bounds[0], out long from) && TryParse(bounds[1], out long to))
        {
            int width = bounds.Take(shell.IsZsh ? 3 : 2).Max(PaddedWidth);
            return Count(from, to, step, value => Padded(value, width));
        }

        bool areCharacters = bounds.Take(2).All(bound => Characters.Count(bound) == 1 && (shell.IsZsh ? bounds.Length == 2 : char.IsLetter(bound[0])));
        return areCharacters ? Count(Characters.CodePointAt(bounds[0], 0), Characters.CodePointAt(bounds[1], 0), step, code => Marks.Quote(Characters.FromCodePoint((int)code))) : null;
    }

    private List<string> Count(long from, long to, long step, Func<long, string> show)
    {
        long stride = Math.Max(1, Math.Abs(step));
        decimal count = Math.Floor(Math.Abs((decimal)to - from) / stride) + 1;
        Limits.BraceWords.Check((long)Math.Min(count, long.MaxValue));
        Limits.ValueLength.Check((long)count * show(from).Length);
        List<string> words = [.. Enumerable.Range(0, (int)count).Select(i => show(unchecked(from + (i * (to < from ? -stride : stride)))))];
        if (step < 0 && shell.IsZsh)
        {
            words.Reverse();
        }

        return words;
    }
}
