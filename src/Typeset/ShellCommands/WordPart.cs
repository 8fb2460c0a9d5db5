using System.Management.Automation.Language;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.ShellCommands;

/// <summary>One element of <c>$args</c>, with its syntax unless it was splatted.</summary>
internal sealed class WordPart(object? argument, Ast? syntax)
{
    /// <summary>As PowerShell passed it, in its wrapper.</summary>
    public object? Given { get; } = argument;

    public object? Value { get; } = Values.Unwrap(argument);

    public Ast? Syntax { get; } = syntax;

    /// <summary>Whether the value is the shell's, so that PowerShell's variables no longer account for it.</summary>
    public bool IsReread { get; private init; }

    public string Source => Syntax?.Extent.Text ?? (IsText ? Text : "...");

    public bool IsText => !Values.IsList(Value) && !Values.IsMap(Value) && Value is not ScriptBlock;

    public string Text => Spelling ?? Values.ToText(Value);

    /// <summary>
    /// A number as it was written: 007 is not 7. One that came through a variable remembers it in its wrapper.
    /// </summary>
    public string? Spelling =>
        Syntax is ConstantExpressionAst and not StringConstantExpressionAst ? Source : Spellings.Of(Given)?.Text;

    /// <summary>The value, with the spelling of a number.</summary>
    public object? Written => Spelling is { } text ? new SpelledNumber(Value!, text) : Value;

    public bool IsBare =>
        Syntax is StringConstantExpressionAst { StringConstantType: StringConstantType.BareWord }
            or ExpandableStringExpressionAst { StringConstantType: StringConstantType.BareWord };

    /// <summary>The expression between its parentheses, unless that is a command.</summary>
    public ExpressionAst? Enclosed => (Syntax as ParenExpressionAst)?.Pipeline.GetPureExpression();

    /// <summary>The <c>$x</c> or <c>$(...)</c> that is all of an assignment's value, unquoted.</summary>
    public ExpressionAst? WholeValue =>
        IsBare && !IsReread && Syntax is ExpandableStringExpressionAst { NestedExpressions: [.., var last] }
            && Assignments.ValueIn(Source) == last.Extent.Text
            ? last
            : null;

    public WordPart With(object? value) =>
        ReferenceEquals(value, Given) ? this : new(value, Syntax) { IsReread = true };

    /// <summary>The first <c>$(...)</c> outside quotes.</summary>
    public Ast? UnquotedOutput() => Syntax is ExpandableStringExpressionAst word
        ? word.NestedExpressions.OfType<SubExpressionAst>().FirstOrDefault(
            nested => !new Outline(word).IsInDoubleQuotes(nested.Extent.StartOffset - word.Extent.StartOffset))
        : Syntax as SubExpressionAst;

    /// <summary>The elements of a list that is written out, each with its own spelling.</summary>
    public List<WordPart>? Elements() => (Enclosed ?? Syntax) is ArrayLiteralAst list && Value is object?[] values
        ? [.. values.Zip(list.Elements, (value, element) => new WordPart(value, element))]
        : null;

    /// <summary>Itself, or the elements of <c>a,b</c>.</summary>
    public List<WordPart> BetweenCommas() => (Syntax is ArrayLiteralAst ? Elements() : null) ?? [this];

    // In $args, PowerShell marks the -x: that it has parted from -x:y.
    private bool AwaitsValue => Given is PSObject { BaseObject: string and [.., ':'] } flag
        && flag.Properties["<CommandParameterName>"] is not null;

    public bool Continues(WordPart previous, bool mayAssign)
    {
        if (Syntax is not null && previous.Syntax is not null)
        {
            // The extent of -x:y takes in its argument.
            var before = Syntax.Parent == previous.Syntax && previous.Syntax is CommandParameterAst flag
                ? flag.ErrorPosition
                : previous.Syntax.Extent;
            return before.EndOffset == Syntax.Extent.StartOffset;
        }

        // Without the spelling, `a=` followed by anything but another assignment was most likely `a=(...)`.
        var followsName = mayAssign && previous.Value is string text && Assignments.ValueIn(text) is "" or "@"
            && (Value is not string next || Assignments.ValueIn(next) is null);
        return Syntax is null && previous.Syntax is null && (followsName || previous.AwaitsValue);
    }
}
