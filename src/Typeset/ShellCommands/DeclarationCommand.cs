using Typeset.Commands;

namespace Typeset.ShellCommands;

/// <summary>The body of <c>typeset</c> and its kin.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "TypesetCommand")]
internal sealed class DeclarationCommand : ShellCommand
{
    protected override int? Run()
    {
        if (ShowHelpIfAsked())
        {
            return null;
        }

        var host = new FunctionHost(this);
        var arguments = ShellArguments.Recover(ShellName, Call, Arguments, new CallSite(this, Depth));
        using var caller = Store.Scopes.EnterCaller(SessionState, Depth, asksForLocal: ShellName == "local");
        var status = Stoppable(() => Session.RunCommand(ShellName, arguments, caller.At(Call), host));
        host.Complete();
        Store.Exports?.Prune(SessionState, Session);
        return status;
    }

    private sealed class FunctionHost(DeclarationCommand command) : StreamingHost(command)
    {
        // PowerShell names the command and the line itself.
        public override void Fail(TypesetException error, string located) => base.Fail(error, error.Message);

        public override IReadOnlyList<KeyValuePair<string, string>> Functions() =>
        [
            .. command.InvokeProvider.ChildItem.Get("function:", recurse: false)
                .Select(item => (FunctionInfo)item.BaseObject)
                .Where(function =>
                    function.Visibility == SessionStateEntryVisibility.Public && !ShellFunctions.IsOne(function))
                .Select(function => new KeyValuePair<string, string>(function.Name, function.Definition)),
        ];
    }
}
