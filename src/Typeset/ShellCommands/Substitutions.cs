using System.Management.Automation.Language;

namespace Typeset.ShellCommands;

/// <summary>Refuses each <c>$(...)</c> and <c>$((...))</c> that PowerShell is known to get wrong.</summary>
internal static class Substitutions
{
    private static readonly string[] FileReaders = ["cat", "Get-Content", "gc", "type"];

    public static void Check(SubExpressionAst substitution, CallSite caller)
    {
        var source = substitution.Extent.Text;
        if (IsShellArithmetic(substitution, caller))
        {
            throw Misspellings.Unclear(source, $"$(Expand-TypesetString {Misspellings.Quoted(source)})");
        }

        if (ArithmeticIn(substitution) is { } sum && LeavesOf(sum).ToList() is var leaves
            && leaves.TrueForAll(leaf => leaf is ConstantExpressionAst or VariableExpressionAst or SubExpressionAst)
            && (Divides(sum) || leaves.Exists(leaf => MayBeText(leaf, caller))))
        {
            throw ForShell(source, "PowerShell's arithmetic joins texts and keeps fractions", $"$({sum})");
        }

        if (substitution.Find(IsShellsLookup, searchNestedScriptBlocks: false) is CommandAst lookup)
        {
            throw ForShell(
                source,
                $"{lookup.GetCommandName()} is another command in PowerShell",
                $"$((Get-Command {lookup.CommandElements.Last()}).Source)");
        }
    }

    /// <summary>In a word PowerShell joins the lines with spaces. Only a file can be asked if it had any.</summary>
    public static void CheckLines(Ast nested, string word, CallSite caller)
    {
        if (word.IndexOf(' ') >= 0
            && nested is SubExpressionAst { SubExpression.Statements: [PipelineAst pipeline] }
            && pipeline.PipelineElements is [CommandAst call]
            && FileReaders.Contains(call.GetCommandName(), StringComparer.OrdinalIgnoreCase)
            && call.CommandElements is [_, var argument]
            && TextOf(argument, caller) is { } path
            && caller.FileAt(path) is { } file
            && new FileInfo(file).Length > 0
            && File.ReadLines(file).Take(2).ToList() is [var first, var second]
            && word.Contains($"{first} {second}"))
        {
            throw ForShell(
                nested.Extent.Text, "PowerShell has joined its lines with spaces", $"$(({call}) -join \"`n\")");
        }
    }

    private static TypesetException ForShell(string source, string cause, string advice) => Misspellings.Failure(
        source, $"{source} is not what it is in the shell, since {cause}; write {advice}, or pipe the line to source");

    private static string? TextOf(CommandElementAst argument, CallSite caller) => argument switch
    {
        StringConstantExpressionAst constant => constant.Value,
        VariableExpressionAst variable => $"{caller.ValueOf(variable)}",
        ExpandableStringExpressionAst word when word.NestedExpressions.All(each => each is VariableExpressionAst) =>
            word.NestedExpressions.Aggregate(
                word.Value, (text, each) => text.Replace(each.Extent.Text, TextOf(each, caller))),
        _ => null,
    };

    // PowerShell takes the inside of $((n+1)) for a command.
    private static bool IsShellArithmetic(Ast syntax, CallSite caller) =>
        syntax.Extent.Text is ['$', '(', '(', .., ')', ')']
        && syntax.Find(node => node is CommandAst, searchNestedScriptBlocks: false) is CommandAst command
        && command.GetCommandName() is { } name
        && !caller.HasCommand(name);

    private static BinaryExpressionAst? ArithmeticIn(SubExpressionAst substitution) =>
        substitution.SubExpression.Statements is [PipelineAst only]
        && only.GetPureExpression() is ParenExpressionAst inner
        && inner.Pipeline.GetPureExpression() is BinaryExpressionAst sum
        && IsArithmetic(sum)
            ? sum
            : null;

    private static bool IsArithmetic(BinaryExpressionAst node) =>
        node.Operator is TokenKind.Plus or TokenKind.Minus or TokenKind.Multiply or TokenKind.Divide or TokenKind.Rem;

    private static IEnumerable<Ast> LeavesOf(Ast node) => node switch
    {
        BinaryExpressionAst sum when IsArithmetic(sum) => [.. LeavesOf(sum.Left), .. LeavesOf(sum.Right)],
        ParenExpressionAst inner when inner.Pipeline.GetPureExpression() is { } expression => LeavesOf(expression),
        StringConstantExpressionAst => [node.Parent],
        _ => [node],
    };

    private static bool Divides(Ast sum) =>
        sum.Find(node => node is BinaryExpressionAst { Operator: TokenKind.Divide }, false) is not null;

    private static bool MayBeText(Ast leaf, CallSite caller) =>
        leaf is SubExpressionAst || (leaf is VariableExpressionAst variable && caller.ValueOf(variable) is string);

    // To PowerShell these are Get-Command and Get-Content.
    private static bool IsShellsLookup(Ast node) => node is CommandAst call && call.GetCommandName() switch
    {
        "command" => true,
        "type" => call.CommandElements is [_, CommandParameterAst { ParameterName.Length: 1 }, _],
        _ => false,
    };
}
