using System.Management.Automation.Language;
using Typeset.Commands;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Hosting;

namespace Typeset.ShellCommands;

/// <summary>What the caller of a shell command can see, for reading its words as it meant them.</summary>
/// <param name="depth">How many scopes the command's function is below its caller.</param>
internal sealed class CallSite(EvaluatingCmdlet command, int depth)
{
    // The function `typeset` has its own copies of these, which hide the caller's.
    private static readonly string[] PerCall =
        ["args", "input", "MyInvocation", "PSBoundParameters", "PSCommandPath", "PSScriptRoot"];

    private static readonly string[] ScopeNames = ["global", "script", "local", "private", "using"];

    public string Home => Values.ToText(Store.Session.ValueOf("HOME") ?? State.PSVariable.GetValue("HOME"));

    public bool SpeaksZsh => Store.Session.Dialect == Core.Options.DialectName.Zsh;

    private SessionState State => command.SessionState;

    private RunspaceStore Store => command.Store;

    public static bool IsPerCall(string name) => PerCall.Contains(name, StringComparer.OrdinalIgnoreCase);

    public List<CommandElementAst> ElementsOf(string call) => Store.Calls.Get(call, CallSyntax.Elements);

    public ParameterKind? KindOf(string name) => ReceiverOf(name).Kind;

    public Receiver ReceiverOf(string name)
    {
        using var view = Store.Scopes.View();
        return Receiver.Of(Store.Session.Find(name));
    }

    /// <summary>
    /// Whether <c>$name</c> means a variable of PowerShell's. Those ignore case, but capitals mark the names of the
    /// environment: <c>$Path</c> answers to <c>$path</c>, but not to <c>$PATH</c>.
    /// </summary>
    public bool HasVariable(string name) => State.PSVariable.Get(name) is { } variable
        ? !VariableSpelling.IsInCapitals(name) || VariableSpelling.IsInCapitals(variable)
        : name is "_" or "null";

    /// <summary>The same, but any case will do while the store has no such name.</summary>
    public bool AnswersTo(string name) =>
        (VariableSpelling.IsInCapitals(name) && State.PSVariable.Get(name) is not null && KindOf(name) is null)
        || HasVariable(name);

    /// <summary>Whether PowerShell knows the word before the colon of <c>$word:name</c>.</summary>
    public bool IsScopeOrDrive(string word) =>
        ScopeNames.Contains(word, StringComparer.OrdinalIgnoreCase) || State.Drive.GetAtScope(word, null) is not null;

    public bool HasCommand(string name) => State.InvokeCommand.GetCommand(name, CommandTypes.All) is not null;

    public object? ValueOf(VariableExpressionAst variable) => ValueOf(variable.VariablePath.UserPath);

    public object? ValueOf(string name) => Values.Unwrap(IsPerCall(name)
        ? Evaluate(
            $"Microsoft.PowerShell.Utility\\Get-Variable {name} -Scope {depth + 1} -ValueOnly -ErrorAction Ignore")
        : State.PSVariable.GetValue(name));

    /// <summary>Runs PowerShell code in the caller's language mode, which the shell commands never leave.</summary>
    public object? Evaluate(string code) => State.InvokeCommand.NewScriptBlock(code).InvokeReturnAsIs();

    public string ExpandValue(OperandRequest request)
    {
        using var view = Store.Scopes.View();
        return Store.Session.ExpandValue(request, new StreamingHost(command));
    }

    public IReadOnlyList<string> ExpandFields(OperandRequest request)
    {
        using var view = Store.Scopes.View();
        return Store.Session.ExpandFields(request, new StreamingHost(command));
    }
}
