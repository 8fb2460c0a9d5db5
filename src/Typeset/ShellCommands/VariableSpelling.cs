using System.Management.Automation.Language;
using System.Management.Automation.Runspaces;

namespace Typeset.ShellCommands;

/// <summary>Tells in which case a variable of PowerShell's was named by the code that set it.</summary>
internal static class VariableSpelling
{
    public static bool IsInCapitals(string name) => !name.Any(char.IsLower);

    public static bool IsInCapitals(PSVariable variable)
    {
        if (variable.GetType() == typeof(PSVariable))
        {
            return IsInCapitals(variable.Name);
        }

        // A function's own variable takes whatever name it is asked by, so only the function's code can tell.
        var spellings = (Runspace.DefaultRunspace?.Debugger?.GetCallStack() ?? [])
            .Select(frame => SpellingsIn(CodeOf(frame.InvocationInfo?.MyCommand), variable.Name))
            .FirstOrDefault(found => found.Count > 0);
        return (spellings ?? [variable.Name]).Exists(IsInCapitals);
    }

    private static Ast? CodeOf(CommandInfo? command) => command switch
    {
        FunctionInfo function => function.ScriptBlock.Ast,
        ExternalScriptInfo file => file.ScriptBlock.Ast,
        ScriptInfo block => block.ScriptBlock.Ast,
        _ => null,
    };

    private static List<string> SpellingsIn(Ast? code, string name) =>
    [
        .. from node in code?.FindAll(node => node is VariableExpressionAst, searchNestedScriptBlocks: true) ?? []
           let spelling = ((VariableExpressionAst)node).VariablePath.UserPath
           where spelling.Equals(name, StringComparison.OrdinalIgnoreCase) && IsSet(node)
           select spelling,
    ];

    private static bool IsSet(Ast target) => target.Parent switch
    {
        ParameterAst parameter => parameter.Name == target,
        ForEachStatementAst loop => loop.Variable == target,
        AssignmentStatementAst assignment => assignment.Left == target,
        AttributedExpressionAst or ArrayLiteralAst => IsSet(target.Parent),
        _ => false,
    };
}
