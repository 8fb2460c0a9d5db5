using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.ShellCommands;

/// <summary>Words that PowerShell accepts but reads otherwise than their author would expect.</summary>
internal static class Misspellings
{
    public static TypesetException Failure(string target, string message) =>
        new(ErrorKind.InvalidSyntax, message) { Target = target };

    public static TypesetException Unclear(string source, string advice) =>
        Failure(source, $"PowerShell does not pass {source} as it is written; write {advice}");

    public static TypesetException NeedsQuotes(string source) => Unclear(source, Quoted(source));

    public static string Quoted(string source) => $"'{CodeGeneration.EscapeSingleQuotedStringContent(source)}'";

    /// <summary>Checks code that PowerShell evaluates, where it is too late to put a parameter's value in.</summary>
    public static void CheckExpression(Ast syntax, CallSite caller)
    {
        foreach (var variable in Variables(syntax))
        {
            CheckVariable(variable, caller);
        }

        switch (syntax)
        {
            case VariableExpressionAst { Parent: ExpandableStringExpressionAst word } variable
                when word.StringConstantType == StringConstantType.BareWord:
                CheckAccess(word, variable, caller);
                break;
            case CommandParameterAst flag when Regex.IsMatch(flag.ParameterName, @"\$[\w{]"):
                throw Unclear(flag.Extent.Text, $"\"{flag.Extent.Text}\"");
            case SubExpressionAst substitution:
                Substitutions.Check(substitution, caller);
                break;
        }
    }

    /// <summary>
    /// The code of the hash table in <c>h=@{k=1}</c>, which arrives as a script block that has not run.
    /// </summary>
    public static string AsHashTable(string name, ScriptBlock block, WordPart part, CallSite caller)
    {
        var table = $"@{{{block}}}";
        var syntax = Parser.ParseInput(table, out _, out var errors);
        var usesPerCall = Variables(syntax, inBlocks: true)
            .Any(variable => CallSite.IsPerCall(variable.VariablePath.UserPath));
        if (part.Syntax is null || errors.Length > 0 || usesPerCall)
        {
            throw Unclear($"{name}={table}", $"{name}=({table})");
        }

        CheckExpression(syntax, caller);
        return "[ordered]" + table;
    }

    private static IEnumerable<VariableExpressionAst> Variables(Ast syntax, bool inBlocks = false) =>
        syntax is VariableExpressionAst only
            ? [only]
            : syntax.FindAll(node => node is VariableExpressionAst, inBlocks).Cast<VariableExpressionAst>();

    private static void CheckVariable(VariableExpressionAst variable, CallSite caller)
    {
        if (variable.VariablePath.UserPath == "$")
        {
            throw Unclear("$$", "$PID for the id of the process, or single quotes for the text");
        }

        var reference = ParameterReference.Of(variable, caller);
        if (reference is { Name: { } name } && caller.KindOf(name) is not null)
        {
            throw Failure(name, $"${name} is not a PowerShell variable; write ${{Typeset:{name}}}");
        }

        if (reference is { Name: null })
        {
            var source = reference.Source.Replace("${env:", "${").Replace("${Typeset:", "${");
            throw Unclear(variable.Extent.Text, $"$(Expand-TypesetString {Quoted($"\"{source}\"")}){reference.Tail}");
        }
    }

    // Inside a word, $file.Name and $list[0] are the whole object's text, followed by ".Name" or "[0]".
    private static void CheckAccess(ExpandableStringExpressionAst word, VariableExpressionAst variable, CallSite caller)
    {
        var after = word.Extent.Text.Substring(variable.Extent.EndOffset - word.Extent.StartOffset);
        var looksLikeAccess = after is ['.' or '[', ..] && variable.Extent.Text is not [.., '}'];
        if (!looksLikeAccess || caller.ValueOf(variable) is not ({ } value and not string))
        {
            return;
        }

        var access = Regex.Match(after, @"^(\.(?<member>\w+)|\[[^\]]*\])");
        var member = access.Groups["member"];
        var isCollection = Values.IsList(value) || Values.IsMap(value);
        if (access.Success
            && (isCollection || (member.Success && PSObject.AsPSObject(value).Members[member.Value] is not null)))
        {
            throw Unclear($"{variable}{access.Value}", $"$({variable}{access.Value})");
        }
    }
}
