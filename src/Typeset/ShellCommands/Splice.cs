using System.Text;

namespace Typeset.ShellCommands;

/// <summary>A stretch of a string that PowerShell has evaluated.</summary>
/// <param name="Passed">What PowerShell made of it; null if that is unknown, as for a command's output.</param>
/// <param name="Meant">The text to take its place; null if it stays.</param>
internal readonly record struct Stretch(string? Passed, string? Meant = null);

/// <summary>
/// Replaces stretches of an evaluated string. What ran once must not run again, so each unknown stretch is found as
/// the gap between the known ones.
/// </summary>
internal static class Splice
{
    /// <summary>Null if the stretches do not fit the text, or fit it in ways that give different results.</summary>
    public static string? Apply(string text, IReadOnlyList<Stretch> stretches)
    {
        List<string> runs = [""];
        foreach (var stretch in stretches)
        {
            if (stretch.Passed is null)
            {
                runs.Add("");
            }

            runs[runs.Count - 1] += stretch.Passed;
        }

        if (EarliestStarts(text, runs) is not { } earliest)
        {
            return null;
        }

        var result = Compose(text, stretches, earliest);
        return result == Compose(text, stretches, LatestStarts(text, runs)) ? result : null;
    }

    // The first run starts the text, and the last one ends it.
    private static int[]? EarliestStarts(string text, List<string> runs)
    {
        var starts = new int[runs.Count];
        for (int run = 0, from = 0; run < runs.Count; from = starts[run] + runs[run].Length, run++)
        {
            var start = starts[run] = run == runs.Count - 1
                ? text.Length - runs[run].Length
                : text.IndexOf(runs[run], from, StringComparison.Ordinal);
            if (start < from || string.CompareOrdinal(text, start, runs[run], 0, runs[run].Length) != 0)
            {
                return null;
            }
        }

        return starts[0] == 0 ? starts : null;
    }

    private static int[] LatestStarts(string text, List<string> runs)
    {
        var starts = new int[runs.Count];
        for (int run = runs.Count - 1, end = text.Length; run > 0; end = starts[run], run--)
        {
            starts[run] = runs[run].Length == 0 ? end : text.LastIndexOf(runs[run], end - 1, StringComparison.Ordinal);
        }

        return starts;
    }

    private static string Compose(string text, IReadOnlyList<Stretch> stretches, int[] runStarts)
    {
        var result = new StringBuilder();
        var (position, run) = (0, 0);
        foreach (var stretch in stretches)
        {
            var passed = stretch.Passed ?? text.Substring(position, runStarts[++run] - position);
            result.Append(stretch.Meant ?? passed);
            position += passed.Length;
        }

        return result.ToString();
    }
}
