using System.Management.Automation.Language;
using Typeset.Hosting;

namespace Typeset.ShellCommands;

/// <summary>Recovers the arguments of a command that takes no assignments, as the shell would pass them.</summary>
internal static class PlainWords
{
    /// <param name="values">The function's <c>$args</c>.</param>
    public static List<string> Recover(InvocationInfo call, object?[] values, CallSite caller) =>
        [.. new WordReader(caller, mayAssign: false).Read(CallSyntax.TextOf(call), values).SelectMany(WordsOf)];

    private static List<string> WordsOf(List<WordPart> parts)
    {
        // As for a program, a list is several arguments and $null is none.
        if (parts is [{ Syntax: not ArrayLiteralAst } only] && (only.Value is null || Values.IsList(only.Value)))
        {
            return [.. Flatten(only.Value, depth: 0)];
        }

        List<string> words = [""];
        WordPart? previous = null;
        foreach (var part in parts.SelectMany(part => part.BetweenCommas()))
        {
            if (!part.IsText || (parts.Count > 1 && part.Syntax is ParenExpressionAst))
            {
                throw Misspellings.NeedsQuotes(string.Concat(parts.Select(each => each.Source)));
            }

            // The commas of a list are text, and blanks beside them end words.
            var isListed = part.Syntax?.Parent is ArrayLiteralAst list && previous?.Syntax?.Parent == list;
            Append(words, isListed ? Between(previous!.Syntax!, part.Syntax!) : [""]);
            words[words.Count - 1] += TextOf(part);
            previous = part;
        }

        return words;
    }

    private static IEnumerable<string> Flatten(object? value, int depth)
    {
        Limits.Nesting.Check(depth);
        return Values.Unwrap(value) is null ? []
            : Values.IsList(value) && !Values.IsMap(value)
                ? LanguagePrimitives.GetEnumerable(value).Cast<object?>().SelectMany(item => Flatten(item, depth + 1))
            : [TextOf(new(value, null))];
    }

    // The store would give a float all of its digits, but a program gets it as PowerShell shows it.
    private static string TextOf(WordPart part) =>
        part is { Value: double number, Spelling: null } ? LanguagePrimitives.ConvertTo<string>(number) : part.Text;

    private static string[] Between(Ast left, Ast right)
    {
        var gap = left.Parent.Extent.Text.Substring(
            left.Extent.EndOffset - left.Parent.Extent.StartOffset, right.Extent.StartOffset - left.Extent.EndOffset);
        return (gap[0], gap[gap.Length - 1]) switch
        {
            (',', ',') => [","],
            (',', _) => [",", ""],
            (_, ',') => ["", ","],
            _ => ["", ",", ""],
        };
    }

    private static void Append(List<string> words, string[] pieces)
    {
        words[words.Count - 1] += pieces[0];
        words.AddRange(pieces.Skip(1));
    }
}
