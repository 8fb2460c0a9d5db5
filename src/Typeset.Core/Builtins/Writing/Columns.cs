using System.Text;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Writing;

/// <summary>Lines text up for <c>print</c>.</summary>
internal static class Columns
{
    private const int Gap = 2;

    /// <summary>
    /// Lays words out in <paramref name="count"/> columns or, if that is 0, in as many as fit the screen.
    /// </summary>
    public static string Lay(IReadOnlyList<string> words, int count, int screenWidth, bool across, string ending)
    {
        // With a count, the last column's words need no room made for them.
        bool skipsLast = count > 0;
        int widest = Widest(words);
        count = Math.Max(1, count > 0 ? count : (screenWidth + 1) / (widest + Gap));
        int rows = (int)((words.Count + (long)count - 1) / count);
        int ColumnOf(int index) => across ? index % count : index / rows;
        int width = Gap + (skipsLast ? Widest(words.Where((_, index) => ColumnOf(index) < count - 1)) : widest);
        StringBuilder text = new();
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0, index = across ? row * count : row; column < count && index < words.Count; column++)
            {
                string word = words[index];
                index += across ? 1 : rows;
                bool isLast = column == count - 1 || (!across && index >= words.Count);
                Limits.ValueLength.Check((long)text.Length + width);
                text.Append(word).Append(' ', isLast ? 0 : width - Characters.DisplayWidth(word));
            }

            text.Append(ending);
        }

        return text.ToString();
    }

    /// <summary>Turns tabs into spaces: all of them, or those that start a line.</summary>
    public static string ExpandTabs(string text, int stop, bool everywhere)
    {
        Limits.Width.Check(stop);
        StringBuilder result = new();
        int column = 0;
        bool isLeading = true;
        for (int at = 0; at < text.Length; at += Characters.SizeAt(text, at))
        {
            int codePoint = Characters.CodePointAt(text, at);
            int size = codePoint == '\t' ? stop - (column % stop) : CharacterWidth.Of(codePoint);
            Limits.ValueLength.Check((long)result.Length + size);
            result.Append(codePoint == '\t' && (everywhere || isLeading)
                ? new string(' ', size)
                : Characters.FromCodePoint(codePoint));
            column = codePoint == '\n' ? 0 : column + size;
            isLeading = codePoint == '\n' || (isLeading && codePoint == '\t');
        }

        return result.ToString();
    }

    private static int Widest(IEnumerable<string> words) =>
        words.Select(Characters.DisplayWidth).DefaultIfEmpty().Max();
}
