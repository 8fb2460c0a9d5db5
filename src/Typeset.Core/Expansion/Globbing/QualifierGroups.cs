using Typeset.Core.Options;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion.Globbing;

/// <summary>Tells the parentheses that hold qualifiers from those that belong to the pattern.</summary>
internal static class QualifierGroups
{
    private const string Explicit = "(#q";

    /// <summary>Whether marked text ends with <c>(#q...)</c>.</summary>
    public static bool EndsExplicitly(string marked) =>
        Openers(marked).TryGetValue(marked.Length - 1, out int open) && IsExplicit(marked, open);

    /// <summary>Takes the qualifiers, if any, off the end of a marked pattern.</summary>
    public static GlobQualifiers TakeFrom(ref string pattern, Expander expander, Predicate<string> isWritten)
    {
        GlobQualifiers qualifiers = new();
        if (pattern is not [.., ')'])
        {
            return qualifiers;
        }

        Limits.PatternSize.Check(pattern.Length);
        Dictionary<int, int> openers = Openers(pattern);
        Stack<(int Start, int Close)> groups = new();
        int end = pattern.Length;
        while (openers.TryGetValue(end - 1, out int open))
        {
            bool isExplicit = expander.Options[Option.ExtendedGlob] && IsExplicit(pattern, open);
            if (!isExplicit && (groups.Count > 0 || !IsBare(pattern.Substring(open + 1), expander.Options)))
            {
                break;
            }

            Limits.Nesting.Check(groups.Count + 1);
            groups.Push((open + (isExplicit ? Explicit.Length : 1), end - 1));
            end = open;
        }

        foreach ((int start, int close) in groups)
        {
            string after = Pattern.Unescape(pattern.Substring(close));
            string text = Pattern.Unescape(pattern.Substring(start, close - start));
            new QualifierParser(expander, new QualifierText(text), qualifiers, rest => isWritten(rest + after)).Parse();
        }

        pattern = pattern.Substring(0, end);
        return qualifiers;
    }

    private static bool IsExplicit(string marked, int open) =>
        string.CompareOrdinal(marked, open, Explicit, 0, Explicit.Length) == 0;

    private static bool IsBare(string inside, ShellOptions options)
    {
        bool isExtended = options[Option.ExtendedGlob];
        return options[Option.BareGlobQual]
            && Marks.FindUnquoted(inside, isExtended ? "(|~" : "(|") == inside.Length
            && !(isExtended && inside is ['#', ..]);
    }

    // For each closing parenthesis, the position of its opening one.
    private static Dictionary<int, int> Openers(string marked)
    {
        Dictionary<int, int> openers = [];
        Stack<int> open = new();
        for (int i = Marks.FindUnquoted(marked, "()"); i < marked.Length; i = Marks.FindUnquoted(marked, "()", i + 1))
        {
            if (marked[i] == '(')
            {
                open.Push(i);
            }
            else if (open.Count > 0)
            {
                openers[i] = open.Pop();
            }
        }

        return openers;
    }
}
