using System.Collections.Concurrent;
using System.Management.Automation.Language;
using System.Runtime.CompilerServices;
using Typeset.Hosting;

namespace Typeset.Taking;

/// <summary>
/// To zsh's arithmetic a text of digits is a number, but PowerShell's operators join, repeat and order it as a text.
/// </summary>
internal static class Digits
{
    private const string Advice = "declare it with -Integer, put [double] before it, or quote it to mean text";

    // A statement in a loop is searched once, and each of its operators warned of once.
    private static readonly ConditionalWeakTable<Ast, ConcurrentDictionary<string, Ast>?> Operators = new();

    /// <summary>For <c>$Typeset:name</c>, or one of its elements, on the left of an operator.</summary>
    public static void CheckRead(string name, object? value)
    {
        if (AreIn(value) && CallFrames.Statement(0) is { } statement
            && Operators.GetValue(statement, OperatorsIn) is { } uses
            && uses.TryRemove(value is string ? name : name + "[]", out var use))
        {
            new Intake().Warn($"{name} holds text, so its digits are no number in {use}; {Advice}");
        }
    }

    /// <summary>For the result of <c>+=</c>, which may come through any variable.</summary>
    public static void CheckSum(Intake intake, string name, string? old, string text)
    {
        if (old is [_, ..] && text.Length > old.Length && AreAll(text) && text.StartsWith(old, StringComparison.Ordinal)
            && intake.Statement is AssignmentStatementAst { Operator: TokenKind.PlusEquals, Right: var added }
            && !IsQuoted((added as CommandExpressionAst)?.Expression))
        {
            intake.Warn($"{name} holds text, so += has joined the digits; {Advice}");
        }
    }

    // A list is judged by its first element, since which one is read comes only later.
    private static bool AreIn(object? value) => value switch
    {
        string text => AreAll(text),
        TypesetList list => list.Count > 0 && AreAll(list[0]),
        TypesetDictionary map => map.First is string first && AreAll(first),
        _ => false,
    };

    private static bool AreAll(string text)
    {
        var (end, point) = (text is ['-', ..] ? 1 : 0, text.IndexOf('.'));
        while (end < text.Length && (text[end] is >= '0' and <= '9' || end == point))
        {
            end++;
        }

        return end == text.Length && text is [.., >= '0' and <= '9'];
    }

    private static bool IsQuoted(Ast? node) => node is StringConstantExpressionAst or ExpandableStringExpressionAst;

    private static ConcurrentDictionary<string, Ast>? OperatorsIn(Ast statement)
    {
        ConcurrentDictionary<string, Ast> found = new();
        foreach (var use in statement.FindAll(IsForNumbers, searchNestedScriptBlocks: false))
        {
            if (ParameterIn(((BinaryExpressionAst)use).Left) is { } name)
            {
                found.TryAdd(name, use);
            }
        }

        return found.IsEmpty ? null : found;
    }

    private static bool IsForNumbers(Ast node) => node is BinaryExpressionAst
    {
        Operator: TokenKind.Plus or TokenKind.Multiply
            or TokenKind.Ilt or TokenKind.Ile or TokenKind.Igt or TokenKind.Ige,
    } use && !IsQuoted(use.Right);

    private static string? ParameterIn(ExpressionAst operand) => operand switch
    {
        VariableExpressionAst { VariablePath: { IsDriveQualified: true } path }
            when RunspaceStore.DriveName.Equals(path.DriveName, StringComparison.OrdinalIgnoreCase) =>
            path.UserPath.Substring(path.DriveName.Length + 1),
        IndexExpressionAst { Target: VariableExpressionAst list } => ParameterIn(list) + "[]",
        MemberExpressionAst { Expression: VariableExpressionAst map, Member: var key } and not InvokeMemberExpressionAst
            when key.Extent.Text.ToUpperInvariant() is not ("COUNT" or "LENGTH" or "KEYS" or "VALUES") =>
            ParameterIn(map) + "[]",
        _ => null,
    };
}
