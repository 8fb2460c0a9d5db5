namespace Typeset.Core.Text;

/// <summary>Keeps the patterns that were used lately, so that a loop compiles each once.</summary>
internal sealed class PatternCache(Action? checkpoint = null)
{
    private const int Capacity = 64;

    private readonly Dictionary<string, Entry> entries = new(StringComparer.Ordinal);

    public Pattern Get(string source, PatternOptions options)
    {
        if (entries.TryGetValue(source, out var entry) && entry.Options == options)
        {
            return entry.Pattern;
        }

        if (entries.Count >= Capacity)
        {
            entries.Clear();
        }

        var pattern = Pattern.Compile(source, options, checkpoint);
        entries[source] = new Entry(pattern, options);
        return pattern;
    }

    private sealed record Entry(Pattern Pattern, PatternOptions Options);
}
