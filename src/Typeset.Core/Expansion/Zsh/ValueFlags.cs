using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Zsh;

/// <summary>
/// The flags that shape the result as a whole, in zsh's order: join, split, change each word, sort, expand again, pad.
/// </summary>
internal static class ValueFlags
{
    public static Expanded Apply(Expanded value, FlagSet flags, bool isQuoted, bool isSingle, bool splits)
    {
        Expander expander = flags.Expander;
        value = flags.Has('#')
            ? value.Map(expander, text => TextFlags.CharacterOf(expander, text, flags.Has('X')))
            : value;
        value = JoinAndSplit(value, flags, isSingle, splits);
        value = TextFlags.Apply(value, flags);
        if (isSingle && value is { IsList: true, PatternJoiner: null })
        {
            value.Become(value.Join(flags.Joiner));
        }

        if (flags.HasAny("zZ"))
        {
            List<string> words =
                [.. value.AsItems.SelectMany(text => ShellWords.Split(text, flags.Argument('Z') ?? ""))];
            value = words.Count > 1 ? value.Become(words) : value.Become(words.FirstOrDefault() ?? "");
        }

        if (flags.Has('A') && !value.IsList)
        {
            value.Become(value.Text == "" ? [] : [value.Text]);
        }

        value = value.IsList ? OrderFlags.Apply(value, flags, expander.Checkpoint) : value;
        value = flags.Has('e') ? ExpandAgain(expander, value, isQuoted || isSingle, flags.Has('X')) : value;
        return flags.HasAny("lr") ? Pad(value, flags) : value;
    }

    /// <summary>Splits at a string. One word is a scalar.</summary>
    public static Expanded SplitAt(Expanded value, string separator, FlagSet flags)
    {
        IReadOnlyList<string> texts = flags.Has('@') ? value.AsItems : [value.Join(flags.Joiner)];
        List<string> words = [.. texts.SelectMany(text => Split(text, separator))];
        Limits.ArrayLength.Check(words.Count);
        value.DropsEmpty = !value.IsSeparate;
        value.KeepsEmpty = false;
        value.IsSplit = true;
        return words.Count == 1 ? value.Become(words[0]) : value.Become(words);
    }

    /// <summary>An empty separator splits between characters.</summary>
    public static IEnumerable<string> Split(string text, string separator)
    {
        int start = 0;
        for (int count = 1; ; count++)
        {
            Limits.ArrayLength.Check(count);
            int end = NextSeparator(text, separator, start);
            if (end < 0)
            {
                yield return text.Substring(start);
                yield break;
            }

            yield return text.Substring(start, end - start);
            start = end + separator.Length;
        }
    }

    private static int NextSeparator(string text, string separator, int start)
    {
        if (separator != "")
        {
            return text.IndexOf(separator, start, StringComparison.Ordinal);
        }

        int next = text == "" ? 0 : start + Characters.SizeAt(text, start);
        return next < text.Length ? next : -1;
    }

    private static Expanded JoinAndSplit(Expanded value, FlagSet flags, bool isSingle, bool splits)
    {
        if (value.IsList && flags.Letters.Contains("~j"))
        {
            value.PatternJoiner = flags.Joiner;
            return value;
        }

        // An empty list that is quoted or padded counts as one empty word.
        bool isEmptyWord = value.Count == 0 && !value.IsSeparate && flags.HasAny("qlr");
        if (value.IsList && (flags.HasAny("jF") || isEmptyWord || (isSingle && !flags.Has('@'))))
        {
            value.Become(value.Join(flags.Joiner));
            value.IsSplit = false;
        }

        if (isSingle)
        {
            return value;
        }

        if (flags.Separator is { } separator)
        {
            return SplitAt(value, separator, flags);
        }

        return splits ? FieldSplitter.Split(flags.Expander, value) : value;
    }

    private static Expanded ExpandAgain(Expander expander, Expanded value, bool isQuoted, bool reportsErrors)
    {
        Limits.CallDepth.Check(expander.State.ExpansionDepth + 1);
        expander.State.ExpansionDepth++;
        try
        {
            List<Expanded> results = [.. value.AsItems.Select(Expand)];
            return value.IsList || results[0].IsList
                ? value.Become([.. results.SelectMany(result => result.AsItems)])
                : value.Become(results[0].Text);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidSyntax && !reportsErrors)
        {
            return value.Become("");
        }
        finally
        {
            expander.State.ExpansionDepth--;
        }

        Expanded Expand(string text) =>
            new CompiledWord(expander, new Parser(text, expander.Grammar).ParseDocument(), isQuoted).Evaluate(null);
    }

    private static Expanded Pad(Expanded value, FlagSet flags)
    {
        PadSide? left = Side('l');
        PadSide? right = Side('r');
        return value.Map(flags.Expander, text => Padding.Apply(text, left, right, flags.Has('m')));

        PadSide? Side(char letter)
        {
            if (flags.Number(letter) is not { } width)
            {
                return null;
            }

            width = width == long.MinValue ? long.MaxValue : Math.Abs(width);
            Limits.Width.Check(width);
            return new(
                (int)width,
                OrSeparator(flags.Argument(letter, 1)) ?? " ",
                OrSeparator(flags.Argument(letter, 2)) ?? "");
        }

        string? OrSeparator(string? fill) => fill == "" ? flags.Expander.Joiner : fill;
    }
}
