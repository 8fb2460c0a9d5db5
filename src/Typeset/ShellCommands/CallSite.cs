using System.Management.Automation.Language;
using Typeset.Commands;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.ShellCommands;

/// <summary>What the caller of a shell command can see, for reading its words as it meant them.</summary>
/// <param name="depth">How many scopes the command's function is below its caller.</param>
internal sealed class CallSite(EvaluatingCmdlet command, int depth)
{
    // The function `typeset` has its own copies of these, which hide the caller's.
    private static readonly string[] PerCall =
        ["args", "input", "MyInvocation", "PSBoundParameters", "PSCommandPath", "PSScriptRoot"];

    private static readonly string[] ScopeNames = ["global", "script", "local", "private", "using"];

    // PowerShell's own, whose names scripts also use in capitals.
    private static readonly string[] Automatic =
        ["ARGS", "ERROR", "EVENT", "FOREACH", "HOST", "INPUT", "MATCHES", "SENDER", "SWITCH", "THIS"];

    public Intake Intake { get; } = new(command.SessionState, command.WriteWarning, depth: 1);

    public string Home => Values.ToText(Store.Session.Visible.ValueOf("HOME") ?? State.PSVariable.GetValue("HOME"));

    public bool SpeaksZsh => Store.Session.Dialect == Core.Options.DialectName.Zsh;

    private SessionState State => command.SessionState;

    private RunspaceStore Store => command.Store;

    public static bool IsPerCall(string name) => PerCall.Contains(name, StringComparer.OrdinalIgnoreCase);

    public List<CommandElementAst> ElementsOf(string call) => Store.Calls.Get(call, CallSyntax.Elements);

    public ParameterKind? KindOf(string name) => ReceiverOf(name).Kind;

    public Receiver ReceiverOf(string name)
    {
        using var view = Store.Scopes.View();
        return new(name, Store.Session.Visible.HolderOf(name)) { IsPart = name is [.., ']'] };
    }

    /// <summary>
    /// Whether <c>$name</c> means a variable of PowerShell's. Those ignore case, but capitals mark the names of the
    /// environment: <c>$Path</c> answers to <c>$path</c>, but not to <c>$PATH</c>.
    /// </summary>
    public bool HasVariable(string name) => !IsShellsOwn(name) && State.PSVariable.Get(name) is { } variable
        ? !VariableSpelling.IsInCapitals(name) || VariableSpelling.IsInCapitals(variable)
        : name is "_" or "null";

    /// <summary>The same, but any case will do while the store has no such name.</summary>
    public bool AnswersTo(string name) =>
        (VariableSpelling.IsInCapitals(name) && !Automatic.Contains(name)
            && State.PSVariable.Get(name) is not null && KindOf(name) is null)
        || HasVariable(name);

    /// <summary>Whether PowerShell always has a variable of just that name, and the store has another value.</summary>
    public bool IsDisputed(string name) => name is "PROFILE" or "PID" or "HOME" && ValueInStore(name) is { } own
        && Paths.ForShell(own) != Paths.ForShell($"{State.PSVariable.GetValue(name)}");

    /// <summary>Whether PowerShell knows the word before the colon of <c>$word:name</c>.</summary>
    public bool IsScopeOrDrive(string word) =>
        ScopeNames.Contains(word, StringComparer.OrdinalIgnoreCase) || State.Drive.GetAtScope(word, null) is not null;

    public bool HasCommand(string name) => State.InvokeCommand.GetCommand(name, CommandTypes.All) is not null;

    public object? ValueOf(VariableExpressionAst variable) => ValueOf(variable.VariablePath.UserPath);

    public object? ValueOf(string name) => Values.Unwrap(WrappedValueOf(name));

    /// <summary>The wrapper of a number may have its spelling.</summary>
    public object? WrappedValueOf(string name) => IsPerCall(name)
        ? Evaluate(
            $"Microsoft.PowerShell.Utility\\Get-Variable {name} -Scope {depth + 1} -ValueOnly -ErrorAction Ignore")
        : State.PSVariable.GetValue(name);

    /// <summary>Runs PowerShell code in the caller's language mode, which the shell commands never leave.</summary>
    public object? Evaluate(string code) => State.InvokeCommand.NewScriptBlock(code).InvokeReturnAsIs();

    public string? FileAt(string path)
    {
        var file = Paths.Resolve(FilePaths.CurrentFolder(State), path is ['~', ..] ? Home + path.Substring(1) : path);
        return File.Exists(file) ? file : null;
    }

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

    // PowerShell's $HOME does not follow an export, and its $PWD may be in a drive that has no folders.
    private bool IsShellsOwn(string name) => Automatic.Contains(name)
        || (name == "HOME" && IsDisputed(name))
        || (name == "PWD" && !FilePaths.IsFileSystem(State.Path.CurrentLocation.Provider));

    private string? ValueInStore(string name)
    {
        using var view = Store.Scopes.View();
        return Store.Session.Visible.Find(name)?.Text;
    }
}
