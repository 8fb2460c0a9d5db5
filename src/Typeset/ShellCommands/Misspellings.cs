using System.Management.Automation.Language;
using System.Text.RegularExpressions;
using Typeset.Hosting;

namespace Typeset.ShellCommands;

/// <summary>Words that PowerShell accepts but reads otherwise than their author would expect.</summary>
internal static class Misspellings
{
    public static TypesetException Unclear(string source, string advice) =>
        Failure(source, $"PowerShell does not pass {source} as it is written; write {advice}");

    public static TypesetException NeedsQuotes(string source) => Unclear(source, $"'{source.Replace("'", "''")}'");

    public static void Check(WordPart part, CallSite caller)
    {
        if (part.Syntax is null or ScriptBlockExpressionAst)
        {
            return;
        }

        foreach (var variable in Variables(part.Syntax))
        {
            if (caller.IsOnlyInStore(variable))
            {
                var name = variable.VariablePath.UserPath;
                throw Failure(name, $"${name} is not a PowerShell variable; write ${{Typeset:{name}}}");
            }

            if (variable.Parent is ExpandableStringExpressionAst { StringConstantType: StringConstantType.BareWord } word)
            {
                CheckAccess(word, variable, caller);
            }
        }
    }

    /// <summary>The code of the hash table in <c>h=@{k=1}</c>, which arrives as a script block that has not run.</summary>
    public static string AsHashTable(string name, ScriptBlock block, WordPart part)
    {
        var table = $"@{{{block}}}";
        var syntax = Parser.ParseInput(table, out _, out var errors);
        return part.Syntax is null || errors.Length > 0 || Variables(syntax).Any(CallSite.IsPerCall)
            ? throw Unclear($"{name}={table}", $"{name}=({table})")
            : "[ordered]" + table;
    }

    private static TypesetException Failure(string target, string message) => new(ErrorKind.InvalidSyntax, message) { Target = target };

    private static IEnumerable<VariableExpressionAst> Variables(Ast syntax) =>
        syntax.FindAll(node => node is VariableExpressionAst, searchNestedScriptBlocks: syntax is ScriptBlockAst)
            .Cast<VariableExpressionAst>();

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
        if (access.Success && (isCollection || (member.Success && PSObject.AsPSObject(value).Members[member.Value] is not null)))
        {
            throw Unclear($"{variable}{access.Value}", $"$({variable}{access.Value})");
        }
    }
}
