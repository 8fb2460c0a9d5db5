using System.Management.Automation.Language;
using Typeset.Hosting;

namespace Typeset.Taking;

/// <summary>A bare word that PowerShell has read as a number, such as <c>3.10</c> or <c>30s</c>.</summary>
internal sealed record SpelledNumber(object Number, string Text);

/// <summary>Finds how the numbers among a command's arguments were written.</summary>
internal static class Spellings
{
    /// <summary>A lone argument keeps its spelling in its wrapper, also through a function's parameter.</summary>
    public static SpelledNumber? Of(object? value) => value switch
    {
        PSObject { BaseObject: var number } wrapper when IsNumber(number) =>
            wrapper.ToString() is var text && text != new PSObject(number).ToString() ? new(number, text) : null,
        _ => value as SpelledNumber,
    };

    /// <summary>In a list such as <c>1.10, 2.20</c> they have lost it, and only the statement has it.</summary>
    public static object? Restore(object? value, Intake intake)
    {
        if (Values.Unwrap(value) is not object?[] items || !Array.Exists(items, IsNumber))
        {
            return value;
        }

        List<object?[]> readings =
        [
            .. from node in intake.Statement?.FindAll(IsArgumentList, searchNestedScriptBlocks: false) ?? []
               let elements = (node as ArrayLiteralAst)?.Elements ?? new([(ExpressionAst)node])
               where elements.Count == items.Length && elements.Zip(items, Fits).All(fits => fits)
               select elements.Zip(items, Spelled).ToArray(),
        ];
        return readings.TrueForAll(reading => reading.SequenceEqual(readings[0]))
            ? readings.FirstOrDefault() ?? value
            : throw new TypesetException(
                ErrorKind.InvalidSyntax, "two lists of this statement spell the same numbers differently; quote them");
    }

    private static bool IsNumber(object? value) => value is ValueType and IFormattable and not (Enum or DateTime);

    private static bool IsArgumentList(Ast node) =>
        node is ArrayLiteralAst or (ConstantExpressionAst and not StringConstantExpressionAst)
        && node.Parent is CommandAst or CommandParameterAst;

    private static bool Fits(ExpressionAst element, object? item) =>
        element is not ConstantExpressionAst constant || constant.Value.Equals(Values.Unwrap(item));

    private static object? Spelled(ExpressionAst element, object? item) =>
        element is ConstantExpressionAst && IsNumber(item) ? new SpelledNumber(item!, element.Extent.Text) : item;
}
