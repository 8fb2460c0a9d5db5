using System.Management.Automation.Language;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.ShellCommands;

/// <summary>Recovers the arguments of a command that takes no assignments, as the shell would pass them.</summary>
internal static class PlainWords
{
    /// <param name="values">The function's <c>$args</c>.</param>
    public static List<string> Recover(InvocationInfo call, object?[] values, CallSite caller) =>
    [
        .. new WordReader(caller, mayAssign: false).Read(CallSyntax.TextOf(call), values)
            .SelectMany(WordsOf)
            .Select(caller.Intake.Repair),
    ];

    private static List<string> WordsOf(List<WordPart> parts)
    {
        // As for a program, a list is several arguments and $null is none.
        if (parts is [{ Syntax: not ArrayLiteralAst } only] && (only.Value is null || Values.IsList(only.Value)))
        {
            return [.. Values.Leaves(only.Value).Where(leaf => Values.Unwrap(leaf) is not null).Select(Values.ToWord)];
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
            words[words.Count - 1] += Values.ToWord(part.Written);
            previous = part;
        }

        return words;
    }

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
