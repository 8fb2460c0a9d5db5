using Typeset.Commands;
using Typeset.Core.Sessions;

namespace Typeset.ShellCommands;

/// <summary>The body of the command that stands for one of the shell's functions.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "TypesetCommand")]
internal sealed class SourcedFunctionCommand : ShellCommand
{
    // To PowerShell, the shell's `Up` and `up` are one command.
    private string Function =>
        Call.InvocationName is var written
            && written.Equals(ShellName, StringComparison.OrdinalIgnoreCase)
            && Session.HasFunction(written)
            ? written
            : ShellName;

    protected override int? Run()
    {
        // A function that loads others, as a lazy loader does, brings their commands too.
        var exports = Store.Exports?.ChoiceOf(ShellName);
        var call = new ScriptCall(this, Call, new StreamingHost(this))
        {
            Depth = Depth,
            Input = Piped(),
            Exports = exports,
        };
        return call.Run(new ScriptRequest { Function = Function, Arguments = Words() })?.Status;
    }
}
