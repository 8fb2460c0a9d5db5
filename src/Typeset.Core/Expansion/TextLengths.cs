using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>Remembers the last long text's length in characters, so that a loop over its characters is not quadratic.</summary>
internal sealed class TextLengths
{
    private const int ShortestRemembered = 64;

    private readonly WeakReference<string> last = new("");
    private int lastCount;

    public int Count(string text)
    {
        if (text.Length < ShortestRemembered)
        {
            return Characters.Count(text);
        }

        if (!last.TryGetTarget(out string? known) || !ReferenceEquals(known, text))
        {
            last.SetTarget(text);
            lastCount = Characters.Count(text);
        }

        return lastCount;
    }

    /// <summary>The characters from <paramref name="start"/> up to <paramref name="end"/>, as far as there are any.</summary>
    public string Slice(string text, long start, long end)
    {
        int count = Count(text);
        int from = (int)Math.Max(0, Math.Min(start, count));
        int to = (int)Math.Max(0, Math.Min(end, count));
        if (to <= from)
        {
            return "";
        }

        return count == text.Length ? text.Substring(from, to - from) : Characters.Slice(text, from, to - from);
    }
}
