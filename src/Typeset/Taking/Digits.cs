using System.Collections.Concurrent;
using System.Globalization;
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

    /// <summary>Whether it is such a text, or a list that starts with one.</summary>
    public static bool AreIn(object? value) => value switch
    {
        string text => AreAll(text),
        TypesetList list => list.Count > 0 && AreAll(list[0]),
        TypesetDictionary map => map.First is string first && AreAll(first),
        _ => false,
    };

    /// <summary>For <c>$Typeset:name</c>, or one of its elements, on the left of an operator.</summary>
    public static void CheckRead(Intake intake, string name, bool isList)
    {
        if (intake.Statement is { } statement
            && Operators.GetValue(statement, OperatorsIn) is { } uses
            && uses.TryRemove(isList ? name + "[]" : name, out var use))
        {
            intake.Warn($"{name} holds text, so its digits are no number in {use}; {Advice}");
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

    private static bool AreAll(string text) => text is [>= '0' and <= '9' or '-', ..]
        && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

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
