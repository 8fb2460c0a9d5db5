using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>Splits values at the characters of <c>IFS</c>.</summary>
internal static class FieldSplitter
{
    /// <summary>Splits the text, or each element. The value stays as it is if there is nothing to split at.</summary>
    public static Expanded Split(Expander expander, Expanded value)
    {
        string separators = expander.Separators;
        if (value.IsSplit || (!value.IsList && !HasAny(value.Text, separators)))
        {
            return value;
        }

        List<string> fields = [];
        IReadOnlyList<string> items = value.AsItems;
        bool hasBlanks = separators == "" || IsBlank(separators[0], separators, expander);
        for (int i = 0; i < items.Count; i++)
        {
            expander.Checkpoint();
            bool endsOpen = SplitOne(expander, items[i], separators, fields);
            if (i == 0)
            {
                value.BreaksBefore |= items[0] == ""
                    ? items.Count > 1 && hasBlanks
                    : IsBlank(items[0][0], separators, expander);
            }

            value.BreaksAfter = !endsOpen && (items[i] != "" || items.Count > 1);
            if (items[i] == "" && !hasBlanks && i < items.Count - 1)
            {
                fields.Add("");
            }
        }

        value.KeepsEmpty = true;
        value.DropsEmpty = false;
        value.IsSplit = true;
        return value.Become(fields);
    }

    /// <summary>The length of the character at this offset if it is a separator, or 0.</summary>
    public static int SeparatorLength(string text, int at, string separators)
    {
        int size = Characters.SizeAt(text, at);
        bool isSeparator = size == 1
            ? separators.IndexOf(text[at]) >= 0
            : separators.Contains(text.Substring(at, size));
        return isSeparator ? size : 0;
    }

    private static bool HasAny(string text, string separators)
    {
        foreach (char c in text)
        {
            if (separators.IndexOf(c) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsBlank(char c, string separators, Expander expander)
    {
        int at = c is ' ' or '\t' or '\n' ? separators.IndexOf(c) : -1;
        bool isDoubled = at + 1 < separators.Length && separators[at + 1] == c;
        return at >= 0 && !(isDoubled && expander.Rules.DoubledBlankIsPlainSeparator);
    }

    /// <returns>Whether the last field reaches the end of the text, so that what follows joins it.</returns>
    private static bool SplitOne(Expander expander, string text, string separators, List<string> fields)
    {
        int at = SkipBlanks(0);
        while (at < text.Length)
        {
            int start = at;
            while (at < text.Length && SeparatorLength(text, at, separators) == 0)
            {
                at += Characters.SizeAt(text, at);
            }

            Limits.ArrayLength.Check(fields.Count + 1);
            fields.Add(text.Substring(start, at - start));
            if (at == text.Length)
            {
                return true;
            }

            at = SkipBlanks(at);
            int length = at < text.Length ? SeparatorLength(text, at, separators) : 0;
            at = SkipBlanks(at + length);

            bool endsWithSeparator = length > 0 && at == text.Length;
            if (endsWithSeparator
                && (expander.Rules.LastSeparatorMakesField || expander.Options[Option.EmptyLastField]))
            {
                fields.Add("");
                return true;
            }
        }

        return false;

        int SkipBlanks(int from)
        {
            while (from < text.Length && IsBlank(text[from], separators, expander))
            {
                from++;
            }

            return from;
        }
    }
}
