using System.Text;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>
/// One side of a padding: <see cref="Once"/> stands next to the text, and <see cref="Fill"/> is repeated beyond it.
/// </summary>
internal sealed record PadSide(int Width, string Fill, string Once);

/// <summary>zsh's (l) and (r) flags.</summary>
internal static class Padding
{
    /// <summary>With both sides, each pads its own half of the text. <paramref name="displayWidth"/> is (m).</summary>
    public static string Apply(string text, PadSide? left, PadSide? right, bool displayWidth)
    {
        var ruler = new Ruler(displayWidth);
        Limits.Width.Check(Math.Max(left?.Width ?? 0, right?.Width ?? 0));
        if (ruler.Measure(text) == (left?.Width ?? 0) + (right?.Width ?? 0))
        {
            return text;
        }

        switch (left, right)
        {
            case ({ Width: > 0 }, { Width: > 0 }):
                var firstHalf = ruler.Start(text, ruler.Measure(text) / 2);
                return PadLeft(firstHalf, left, ruler) + PadRight(text.Substring(firstHalf.Length), right, ruler);
            case ({ Width: > 0 }, _):
                return PadLeft(text, left, ruler);
            case (_, { Width: > 0 }):
                return PadRight(text, right, ruler);
            default:
                return text;
        }
    }

    private static string PadLeft(string text, PadSide side, Ruler ruler)
    {
        text = side.Once + text;
        var missing = side.Width - ruler.Measure(text);
        if (missing <= 0)
        {
            return ruler.End(text, side.Width);
        }

        var (fill, size) = FillOf(side, ruler);
        return (missing % size == 0 ? "" : ruler.End(fill, missing % size)) + Repeat(fill, missing / size) + text;
    }

    private static string PadRight(string text, PadSide side, Ruler ruler)
    {
        text += side.Once;
        var missing = side.Width - ruler.Measure(text);
        if (missing <= 0)
        {
            return missing == 0 ? text : ruler.Start(text, side.Width);
        }

        var (fill, size) = FillOf(side, ruler);
        return text + Repeat(fill, missing / size) + ruler.Start(fill, missing % size);
    }

    private static (string Fill, int Size) FillOf(PadSide side, Ruler ruler) =>
        side.Fill.Length == 0 ? (" ", 1) : ruler.Measure(side.Fill) is > 0 and var size ? (side.Fill, size) : ("", 1);

    private static string Repeat(string text, int count)
    {
        Limits.ValueLength.Check((long)text.Length * count);
        return text.Length == 1 ? new string(text[0], count) : new StringBuilder().Insert(0, text, count).ToString();
    }

    /// <summary>
    /// Measures in characters or in columns. As in zsh, a wide character at a cut goes with the text before the cut.
    /// </summary>
    private readonly struct Ruler(bool inColumns)
    {
        public int Measure(string text) => inColumns ? Characters.DisplayWidth(text) : Characters.Count(text);

        public string Start(string text, int size) => text.Substring(0, Cut(text, size));

        public string End(string text, int size) => text.Substring(Cut(text, Measure(text) - size));

        private int Cut(string text, int size)
        {
            var offset = 0;
            for (; size > 0 && offset < text.Length; offset += Characters.SizeAt(text, offset))
            {
                size -= inColumns ? CharacterWidth.Of(Characters.CodePointAt(text, offset)) : 1;
            }

            return offset;
        }
    }
}
