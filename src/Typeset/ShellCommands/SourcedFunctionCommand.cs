using Typeset.Commands;
using Typeset.Core.Sessions;

namespace Typeset.ShellCommands;

/// <summary>The body of the command that stands for one of the shell's functions.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "TypesetCommand")]
internal sealed class SourcedFunctionCommand : ShellCommand
{
    // A function that loads others, as a lazy loader does, brings their commands too.
    protected override int? Run() =>
        new ScriptCall(this, Call, new StreamingHost(this)) { Depth = Depth, Input = Piped(), Exports = Store.Exports?.ChoiceOf(ShellName) }
            .Run(new ScriptRequest { Function = ShellName, Arguments = Words() });
}
