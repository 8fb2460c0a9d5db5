using System.Management.Automation.Language;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.ShellCommands;

/// <summary>Gives the words of a call their values in the shell, or fails with a spelling that works.</summary>
/// <param name="mayAssign">Whether the command takes <c>name=value</c> for an assignment.</param>
internal sealed class WordReader(CallSite caller, bool mayAssign)
{
    private static readonly char[] Blanks = [' ', '\t', '\n'];

    public List<List<WordPart>> Read(string call, object?[] values)
    {
        var words = CallSyntax.Words(caller.ElementsOf(call), values, mayAssign);
        ShellEscapes.Check(call, words, caller);
        return words.ConvertAll(Read);
    }

    private static bool IsAssignment(string word) => Assignments.ValueIn(word) is not null;

    private static List<string> TextsOf(WordPart part) => part.Value is null ? [] : Values.ToItems(part.Value);

    private static bool HasBlanks(string text) => text.IndexOfAny(Blanks) >= 0;

    private List<WordPart> Read(List<WordPart> parts)
    {
        if (parts is [{ Syntax: SubExpressionAst } output])
        {
            Misspellings.CheckExpression(output.Syntax, caller);
            return [output.With(Split(output))];
        }

        var read = parts.ConvertAll(part => Read(part, isWholeWord: parts.Count == 1));
        if (!mayAssign || !IsAssignment(string.Concat(parts.Select(part => part.Source.Trim('"', '\'')))))
        {
            CheckUnsplit(parts);
        }

        return read;
    }

    private WordPart Read(WordPart part, bool isWholeWord) => part.Syntax switch
    {
        null or ScriptBlockExpressionAst => part,
        VariableExpressionAst variable when ParameterReference.Of(variable, caller) is { } reference =>
            part.With(isWholeWord && reference.Tail.Length == 0
                ? reference.ExpandFields(isQuoted: false)
                : reference.Expand(isQuoted: false, following: "")),
        ExpandableStringExpressionAst { NestedExpressions: [VariableExpressionAst variable] }
            when isWholeWord && part.Source == $"\"{variable}\""
            && ParameterReference.Of(variable, caller) is { Tail: "" } reference =>
            part.With(reference.ExpandFields(isQuoted: true) is var fields && fields is [var only] ? only : fields),
        ExpandableStringExpressionAst or StringConstantExpressionAst =>
            new ShellString(part, part.Syntax, caller, mayAssign).Reread() is { } text ? part.With(text) : part,
        _ when part.Elements() is { } elements =>
            part.With(
                elements.Select(element => Read(element, isWholeWord: part.Enclosed is not null).Given).ToArray()),
        _ when part.Enclosed is VariableExpressionAst or ExpandableStringExpressionAst =>
            part.With(Read(new WordPart(part.Given, part.Enclosed), isWholeWord: true).Given),
        _ => Checked(part, part.Syntax),
    };

    private WordPart Checked(WordPart part, Ast syntax)
    {
        Misspellings.CheckExpression(syntax, caller);
        if (part.Enclosed is SubExpressionAst output && !Values.IsMap(part.Value) && TextsOf(part).Exists(HasBlanks))
        {
            throw Misspellings.Failure(
                part.Source,
                $"the shell would split {output} at its blanks; write (-split {output}) for that, "
                + $"or @{output.Extent.Text.Substring(1)} for an element to each line");
        }

        return part;
    }

    // Splitting `A=two words` would cut the value short and declare `words`, which nobody means.
    private string[] Split(WordPart output)
    {
        var lines = TextsOf(output).ConvertAll(line => line.Split(Blanks, StringSplitOptions.RemoveEmptyEntries));
        if (mayAssign && lines.Find(line => !line.SkipWhile(word => !IsAssignment(word)).All(IsAssignment)) is { } cut)
        {
            throw Misspellings.Failure(
                output.Source,
                $"the shell would split the value of {Assignments.NameIn(cut.First(IsAssignment))} at its blanks; "
                + $"write {output.Source.Substring(1)} for an operand to each line, or use Import-TypesetVariable");
        }

        return [.. lines.SelectMany(line => line)];
    }

    // Within a longer word, the output is already joined with the rest.
    private static void CheckUnsplit(List<WordPart> parts)
    {
        foreach (var part in parts.Where(part => part.IsText && (part.IsBare || part.Syntax is SubExpressionAst)))
        {
            if (HasBlanks(part.Text) && part.UnquotedOutput() is { } output)
            {
                throw Misspellings.Failure(
                    part.Source, $"the shell would split {output} at its blanks; write \"{output}\" to keep one word");
            }
        }
    }
}
