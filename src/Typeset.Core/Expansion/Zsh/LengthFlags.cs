using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>The flags that change what <c>${#name}</c> counts: c, w, W and m.</summary>
internal static class LengthFlags
{
    public static long Measure(Expanded value, FlagSet flags, Func<string, int> lengthOf)
    {
        Func<string, int> size = flags.Has('m') ? Characters.DisplayWidth : lengthOf;
        return flags.Last("cwW") switch
        {
            'c' => value.AsItems.Sum(item => (long)size(item))
                + (Math.Max(0L, value.Count - 1) * (flags.Has('j') ? size(flags.Joiner) : 1)),
            'w' or 'W' => value.AsItems.Sum(item => CountWords(item, flags, countsEmpty: flags.Last("wW") == 'W')),
            _ => value.IsList ? value.Count : size(value.Text),
        };
    }

    private static long CountWords(string text, FlagSet flags, bool countsEmpty)
    {
        if (flags.Separator is { } separator)
        {
            return ValueFlags.Split(text, separator).Count(word => countsEmpty || word != "");
        }

        if (text == "")
        {
            return 0;
        }

        return countsEmpty
            ? text.Count(flags.Expander.Separators.Contains) + 1
            : FieldSplitter.Split(flags.Expander, Expanded.Of(text)).Count;
    }
}
