using System.Management.Automation.Language;
using Typeset.Core.Parameters;
using Typeset.Hosting;

namespace Typeset.ShellCommands;

/// <summary>What the caller of a shell command can see, for reading its words as it meant them.</summary>
internal sealed class CallSite(SessionState state, RunspaceStore store, int depth)
{
    // The function `typeset` has its own copies of these, which hide the caller's.
    private static readonly HashSet<string> PerCall = new(StringComparer.OrdinalIgnoreCase)
    {
        "args", "input", "MyInvocation", "PSBoundParameters", "PSCommandPath", "PSScriptRoot",
    };

    public string Home => Values.ToText(store.Session.ValueOf("HOME") ?? state.PSVariable.GetValue("HOME"));

    public static bool IsPerCall(VariableExpressionAst variable) => PerCall.Contains(variable.VariablePath.UserPath);

    public ParameterKind? KindOf(string name)
    {
        using var view = store.Scopes.View();
        return store.Session.Find(name)?.Kind;
    }

    /// <summary>Whether <c>$PATH</c> was written for a parameter of the store, where PowerShell quietly gives nothing.</summary>
    public bool IsOnlyInStore(VariableExpressionAst variable) =>
        variable.VariablePath is { IsUnqualified: true, UserPath: not ("_" or "null") and var name }
        && state.PSVariable.Get(name) is null
        && KindOf(name) is not null;

    public object? ValueOf(VariableExpressionAst variable)
    {
        var name = variable.VariablePath.UserPath;
        return Values.Unwrap(IsPerCall(variable)
            ? Evaluate($"Microsoft.PowerShell.Utility\\Get-Variable {name} -Scope {depth + 1} -ValueOnly -ErrorAction Ignore")
            : state.PSVariable.GetValue(name));
    }

    public object? Evaluate(string code) => state.InvokeCommand.NewScriptBlock(code).InvokeReturnAsIs();
}
