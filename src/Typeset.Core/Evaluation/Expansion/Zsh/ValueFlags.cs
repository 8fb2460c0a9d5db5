using Typeset.Core.Evaluation.Words;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Expansion.Zsh;

/// <summary>The flags that shape the result as a whole, in zsh's order: join, split, change each word, sort, expand again, pad.</summary>
internal static class ValueFlags
{
    public static Expanded Apply(Expanded value, FlagSet flags, bool isQuoted, bool isSingle, bool splits)
    {
        Shell shell = flags.Shell;
        value = flags.Has('#') ? value.Map(shell.Runtime, text => TextFlags.CharacterOf(shell, text, flags.Has('X'))) : value;
        value = JoinAndSplit(value, flags, isSingle, splits);
        value = TextFlags.Apply(value, flags);
        value = isSingle && value.IsList ? value.Become(value.Join(flags.Joiner)) : value;
        if (flags.Last("zZ") != '\0')
        {
            List<string> words = [.. value.AsItems.SelectMany(text => ShellWords.Split(text, flags.Argument('Z') ?? ""))];
            value = words.Count > 1 ? value.Become(words) : value.Become(words.FirstOrDefault() ?? "");
        }

        value = flags.Has('A') && !value.IsList ? value.Become(value.Text == "" ? [] : [value.Text]) : value;
        value = value.IsList ? OrderFlags.Apply(value, flags) : value;
        value = flags.Has('e') ? ExpandAgain(shell, value, isQuoted || isSingle, flags.Has('X')) : value;
        return flags.Last("lr") == '\0' ? value : Pad(value, flags);
    }

    /// <summary>Splits at a string. One word is a scalar.</summary>
    public static Expanded SplitAt(Expanded value, string separator, FlagSet flags)
    {
        List<string> words = [.. (flags.Has('@') ? value.AsItems : [value.Join(flags.Joiner)]).SelectMany(text => Split(text, separator))];
        Limits.ArrayLength.Check(words.Count);
        (value.DropsEmpty, value.KeepsEmpty, value.IsSplit) = (!value.IsSeparate, false, true);
        return words.Count == 1 ? value.Become(words[0]) : value.Become(words);
    }

    public static IEnumerable<string> Split(string text, string separator)
    {
        int count = 0;
        for (int start = 0, end; start <= text.Length; start = end + separator.Length)
        {
            Limits.ArrayLength.Check(++count);
            end = separator != "" ? text.IndexOf(separator, start, StringComparison.Ordinal) : start + (start < text.Length ? Characters.SizeAt(text, start) : 0);
            yield return text.Substring(start, (end < 0 ? text.Length : end) - start);
            if (end < 0 || (separator == "" && end == text.Length))
            {
                yield break;
            }
        }
    }

    private static Expanded JoinAndSplit(Expanded value, FlagSet flags, bool isSingle, bool splits)
    {
        if (value.IsList && flags.Letters.Contains("~j"))
        {
            value.PatternJoiner = flags.Joiner;
            return value;
        }

        // An empty list that is quoted or padded counts as one empty word.
        bool isEmptyWord = value.Count == 0 && !value.IsSeparate && flags.Last("qlr") != '\0';
        if (value.IsList && (flags.Last("jF") != '\0' || isEmptyWord || (isSingle && !flags.Has('@'))))
        {
            value.Become(value.Join(flags.Joiner)).IsSplit = false;
        }

        return isSingle ? value : flags.Separator is { } separator ? SplitAt(value, separator, flags) : splits ? FieldSplitter.Split(flags.Shell, value) : value;
    }

    private static Expanded ExpandAgain(Shell shell, Expanded value, bool isQuoted, bool reportsErrors)
    {
        Limits.CallDepth.Check(shell.Runtime.ExpansionDepth + 1);
        shell.Runtime.ExpansionDepth++;
        try
        {
            List<Expanded> results = [.. value.AsItems.Select(text => new CompiledWord(shell, new Parser(text, shell.Grammar).ParseDocument(), isQuoted).Evaluate(null))];
            return value.IsList || results[0].IsList ? value.Become([.. results.SelectMany(result => result.AsItems)]) : value.Become(results[0].Text);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidSyntax && !reportsErrors)
        {
            return value.Become("");
        }
        finally
        {
            shell.Runtime.ExpansionDepth--;
        }
    }

    private static Expanded Pad(Expanded value, FlagSet flags)
    {
        (PadSide? left, PadSide? right) = (Side('l'), Side('r'));
        return value.Map(flags.Shell.Runtime, text => Padding.Apply(text, left, right, flags.Has('m')));

        PadSide? Side(char letter)
        {
            if (flags.Number(letter) is not { } width)
            {
                return null;
            }

            Limits.Width.Check(width = width == long.MinValue ? long.MaxValue : Math.Abs(width));
            return new((int)width, OrSeparator(flags.Argument(letter, 1)) ?? " ", OrSeparator(flags.Argument(letter, 2)) ?? "");
        }

        string? OrSeparator(string? fill) => fill == "" ? flags.Shell.Joiner : fill;
    }
}
