using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Prompts;

/// <summary>A prompt as it grows: stretches of text, of which those for the terminal take no room.</summary>
internal sealed class PromptLine
{
    private readonly List<(string Text, bool IsShown)> stretches = [];
    private long length;

    /// <summary>A place from which to truncate later.</summary>
    public int End => stretches.Count;

    /// <summary>The room taken since the last line break.</summary>
    public int Column => Characters.DisplayWidth(Shown(0).Split('\n').Last());

    public void Add(string text, bool isShown)
    {
        Limits.ValueLength.Check(length += text.Length);
        stretches.Add((text, isShown));
    }

    /// <summary>If what follows a place is too wide, puts a marker in place of its start or its end.</summary>
    public void Truncate(int start, int width, string marker, bool cutsStart)
    {
        if (Characters.DisplayWidth(Shown(start)) <= width)
        {
            return;
        }

        int room = width - Characters.DisplayWidth(marker);
        int step = cutsStart ? -1 : 1;
        bool isCut = false;
        for (int i = cutsStart ? End - 1 : start; i >= start && i < End; i += step)
        {
            (string text, bool isShown) = stretches[i];
            if (isShown && isCut)
            {
                stretches[i] = ("", true);
            }
            else if (isShown && Fit(text, ref room, cutsStart) is var kept && kept.Length < text.Length)
            {
                stretches[i] = (cutsStart ? marker + kept : kept + marker, true);
                isCut = true;
            }
        }
    }

    public override string ToString() => string.Concat(stretches.Select(stretch => stretch.Text));

    private static string Fit(string text, ref int room, bool fromEnd)
    {
        int taken = 0;
        while (taken < text.Length)
        {
            int size = fromEnd ? Characters.SizeBefore(text, text.Length - taken) : Characters.SizeAt(text, taken);
            room -= Characters.DisplayWidth(text.Substring(fromEnd ? text.Length - taken - size : taken, size));
            if (room < 0)
            {
                break;
            }

            taken += size;
        }

        return text.Substring(fromEnd ? text.Length - taken : 0, taken);
    }

    private string Shown(int start) =>
        string.Concat(stretches.Skip(start).Where(stretch => stretch.IsShown).Select(stretch => stretch.Text));
}
