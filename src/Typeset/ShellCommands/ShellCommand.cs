using System.Management.Automation.Language;
using Typeset.Commands;
using Typeset.Hosting;

namespace Typeset.ShellCommands;

/// <summary>The body of <c>typeset</c> and its kin. It runs in the function's scope and reads the function's own variables.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "TypesetCommand")]
internal sealed class ShellCommand : EvaluatingCmdlet
{
    private string ShellName => ((ShellCommandInfo)MyInvocation.MyCommand).ShellName;

    private InvocationInfo Call => field ??= (InvocationInfo)GetVariableValue("MyInvocation");

    /// <summary>Blames the user's line instead of the function's body.</summary>
    internal override void Report(ErrorRecord record)
    {
        SetExitCode(1);
        var line = Call.Line.TrimEnd('\r', '\n');
        var start = Math.Max(Call.OffsetInLine, 1);
        var end = Math.Min(start + CallSyntax.TextOf(Call).Length, line.Length + 1);
        MyInvocation.DisplayScriptPosition = new ScriptExtent(
            new ScriptPosition(Call.ScriptName, Call.ScriptLineNumber, start, line),
            new ScriptPosition(Call.ScriptName, Call.ScriptLineNumber, Math.Max(start, end), line));
        record.CategoryInfo.Activity = ShellName;
        WriteError(record);
    }

    protected override void EndProcessing()
    {
        var depth = Call.InvocationName == "." ? 0 : 1;
        var host = new FunctionHost(this);
        try
        {
            var values = (object?[])GetVariableValue("args");
            if (values is [var only] && Values.Unwrap(only) is "-?" or "--help")
            {
                var help = $@"Microsoft.PowerShell.Core\Get-Help {ShellName} -Category Function";
                WriteObject(InvokeCommand.InvokeScript(help), enumerateCollection: true);
                return;
            }

            var arguments = ShellArguments.Recover(ShellName, Call, values, new CallSite(this, depth));
            using var caller = Store.Scopes.EnterCaller(SessionState, depth, asksForLocal: ShellName == "local");
            var status = Stoppable(() => Session.RunCommand(ShellName, arguments, caller.Scope, host));
            host.Complete();
            SetExitCode(status);
        }
        catch (TypesetException error)
        {
            Report(ErrorRecords.From(error));
        }
    }

    private sealed class FunctionHost(ShellCommand command) : StreamingHost(command)
    {
        // PowerShell names the command and the line itself.
        public override void Fail(TypesetException error, string located) => base.Fail(error, error.Message);

        public override IReadOnlyList<KeyValuePair<string, string>> Functions() =>
        [
            .. command.InvokeProvider.ChildItem.Get("function:", recurse: false)
                .Select(item => (FunctionInfo)item.BaseObject)
                .Where(function => function.ModuleName != RunspaceStore.DriveName)
                .Select(function => new KeyValuePair<string, string>(function.Name, function.Definition)),
        ];
    }
}
