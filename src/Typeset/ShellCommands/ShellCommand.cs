using System.Collections;
using System.Management.Automation.Language;
using Typeset.Commands;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.ShellCommands;

/// <summary>
/// The body of a shell command's function. It runs in the function's scope and reads the function's own variables.
/// </summary>
internal abstract class ShellCommand : EvaluatingCmdlet
{
    protected string ShellName => ((ShellCommandInfo)MyInvocation.MyCommand).ShellName;

    protected InvocationInfo Call => field ??= (InvocationInfo)GetVariableValue("MyInvocation");

    /// <summary>How many scopes the function is below its caller.</summary>
    protected int Depth => Call.InvocationName == "." ? 0 : 1;

    protected object?[] Arguments => field ??= (object?[])GetVariableValue("args");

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

    /// <returns>The status; null after a failure that has been reported, or when there is none to give.</returns>
    protected abstract int? Run();

    protected sealed override void EndProcessing()
    {
        try
        {
            if (Run() is { } status)
            {
                Conclude(ShellName, status, keepsFailures: false);
            }
        }
        catch (TypesetException error)
        {
            Report(ErrorRecords.From(error));
        }
    }

    /// <returns>Whether that was all that the call asked for.</returns>
    protected bool ShowHelpIfAsked()
    {
        var isAsked = Arguments is [var only] && Values.Unwrap(only) is "-?" or "--help";
        if (isAsked)
        {
            var help = $@"Microsoft.PowerShell.Core\Get-Help {ShellName} -Category Function";
            WriteObject(InvokeCommand.InvokeScript(help), enumerateCollection: true);
        }

        return isAsked;
    }

    /// <summary>The arguments as the shell would pass them to a command that takes no assignments.</summary>
    protected List<string> Words() => PlainWords.Recover(Call, Arguments, new CallSite(this, Depth));

    /// <summary>Null if nothing is piped to the function.</summary>
    protected List<object?>? Piped()
    {
        if (!Call.ExpectingInput || Values.Unwrap(GetVariableValue("input")) is not IEnumerator items)
        {
            return null;
        }

        List<object?> all = [];
        while (items.MoveNext())
        {
            all.Add(items.Current);
        }

        return all;
    }
}
