using System.Management.Automation.Language;
using System.Reflection;

namespace Typeset.ShellCommands;

/// <summary>
/// Matches a function's <c>$args</c> with the source text of its call, which tells how they were spelled.
/// </summary>
internal static class CallSyntax
{
    // Before PowerShell 7.4 only the first line of a call is public.
    private static readonly PropertyInfo? Statement = typeof(InvocationInfo).GetProperty(nameof(Statement));

    public static string TextOf(InvocationInfo call) =>
        Statement?.GetValue(call) as string
            ?? call.Line.Substring(Math.Min(Math.Max(call.OffsetInLine - 1, 0), call.Line.Length));

    /// <summary>
    /// The arguments, grouped into the words that a shell would see: PowerShell splits <c>a=(1,2)</c> in two.
    /// </summary>
    public static List<List<WordPart>> Words(List<CommandElementAst> elements, object?[] values, bool mayAssign)
    {
        var words = new List<List<WordPart>>();
        WordPart? previous = null;
        foreach (var part in Align(elements, values))
        {
            if (previous is null || !part.Continues(previous, mayAssign))
            {
                words.Add([]);
            }

            words[words.Count - 1].Add(previous = part);
        }

        return words;
    }

    public static List<CommandElementAst> Elements(string text) =>
        Parser.ParseInput(text, out _, out _)
            .Find(node => node is CommandAst, searchNestedScriptBlocks: false) is CommandAst command
            ? [.. command.CommandElements.Skip(1)]
            : [];

    // A splat stands for any number of values, so those from the first splat to the last have no spelling.
    private static List<WordPart> Align(List<CommandElementAst> elements, object?[] values)
    {
        var firstSplat = elements.FindIndex(IsSplat);
        var head = elements.Take(firstSplat < 0 ? elements.Count : firstSplat).ToList();
        var tail = elements.Skip(firstSplat < 0 ? elements.Count : elements.FindLastIndex(IsSplat) + 1).ToList();
        var unspelled = values.Length - head.Sum(ValueCount) - tail.Sum(ValueCount);
        if (unspelled < 0 || (unspelled > 0 && firstSplat < 0))
        {
            return [.. values.Select(value => new WordPart(value, null))];
        }

        var rest = new Queue<object?>(values);
        return
        [
            .. head.SelectMany(element => PartsOf(element, rest)),
            .. Enumerable.Range(0, unspelled).Select(_ => new WordPart(rest.Dequeue(), null)),
            .. tail.SelectMany(element => PartsOf(element, rest)),
        ];
    }

    private static bool IsSplat(CommandElementAst element) => element is VariableExpressionAst { Splatted: true };

    private static int ValueCount(CommandElementAst element) => element switch
    {
        CommandParameterAst { ParameterName: "-" } => 0,
        CommandParameterAst { Argument: not null } => 2,
        _ => 1,
    };

    private static WordPart[] PartsOf(CommandElementAst element, Queue<object?> values) => element switch
    {
        CommandParameterAst { ParameterName: "-" } => [new("--", element)],
        CommandParameterAst { Argument: { } argument } =>
            [new(values.Dequeue(), element), new(values.Dequeue(), argument)],
        _ => [new(values.Dequeue(), element)],
    };
}
