using System.Text.RegularExpressions;

namespace Typeset.Core.Execution.Conditions;

/// <summary>Keeps the regular expressions that were used lately, and compiles those that a loop uses.</summary>
internal sealed class RegexCache
{
    private const int Capacity = 64;

    // Compiling takes about as long as interpreting this many short matches.
    private const int UsesBeforeCompiling = 5000;

    // The time limit cannot stop the compiler.
    private const int LongestCompiled = 256;

    private readonly Dictionary<string, Entry> entries = [];

    public PosixRegex Get(string expression, bool ignoresCase)
    {
        RegexOptions options =
            RegexOptions.CultureInvariant | RegexOptions.Singleline | (ignoresCase ? RegexOptions.IgnoreCase : 0);
        if (!entries.TryGetValue(expression, out Entry? entry) || entry.Options != options)
        {
            Limits.PatternSize.Check(expression.Length);
            if (entries.Count >= Capacity)
            {
                entries.Clear();
            }

            entries[expression] = entry = new(options) { Regex = new(expression, options) };
        }

        if (++entry.Uses == UsesBeforeCompiling && expression.Length <= LongestCompiled)
        {
            entry.Regex = new(expression, options | RegexOptions.Compiled);
        }

        return entry.Regex;
    }

    private sealed class Entry(RegexOptions options)
    {
        public RegexOptions Options { get; } = options;

        public required PosixRegex Regex { get; set; }

        public long Uses { get; set; }
    }
}
