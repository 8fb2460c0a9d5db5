using Typeset.Core.Execution.Hosts;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Hosting;
using Typeset.ShellCommands;

namespace Typeset.Commands;

/// <summary>One run of shell code for a cmdlet, with all that it brings about in PowerShell afterwards.</summary>
/// <param name="call">The user's own call, which may be of a function whose body the cmdlet is.</param>
internal sealed class ScriptCall(EvaluatingCmdlet cmdlet, InvocationInfo call, StreamingHost host)
{
    /// <summary>How many scopes the cmdlet is below the one that the code declares in.</summary>
    public int Depth { get; init; }

    /// <summary>The objects for its standard input; null if nothing is piped to it.</summary>
    public IEnumerable<object?>? Input { get; init; }

    /// <summary>Which of the functions that it defines become commands; null for none.</summary>
    public Func<string, bool>? Exports { get; init; }

    private SessionState State => cmdlet.SessionState;

    private RunspaceStore Store => cmdlet.Store;

    private FunctionExports Commands =>
        Store.Exports ??= new(function => ShellFunctions.Running(function, typeof(SourcedFunctionCommand)));

    /// <returns>Null after a failure to start it, which is reported.</returns>
    public ScriptResult? Run(ScriptRequest request)
    {
        ScriptResult result;
        try
        {
            request = request with
            {
                Path = request.Path is { } path ? Paths.ForShell(path) : null,
                Links = LinksFor(request),
            };
            using var caller = Store.Scopes.EnterCaller(State, Depth, asksForLocal: request.Local);
            result = EvaluatingCmdlet.Stoppable(() => Store.Session.RunScript(request, caller.At(call), host));
            host.Complete();
        }
        catch (TypesetException error)
        {
            cmdlet.SetExitCode(1);
            Store.Exports?.Prune(State, Store.Session, always: true);
            cmdlet.Report(ErrorRecords.From(error, request.Path));
            return null;
        }

        result.Load?.Ended += Commands.Mark(State, Store.Session);
        if (result.Folder is { } folder && Directory.Exists(folder))
        {
            MoveTo(folder, result.Load);
        }

        Export(result.Defined);
        return result;
    }

    private void MoveTo(string folder, LocalLoad? load)
    {
        var before = State.Path.CurrentLocation.Path;
        var after = State.Path.SetLocation(WildcardPattern.Escape(folder)).Path;
        load?.Ended += _ =>
        {
            if (State.Path.CurrentLocation.Path == after && Directory.Exists(before))
            {
                State.Path.SetLocation(WildcardPattern.Escape(before));
            }
        };
    }

    private HostLinks LinksFor(ScriptRequest request) => new()
    {
        Input = Input is null ? null : ObjectLines.TextOf(State, Input),
        Console = ConsoleStreams.Of(cmdlet, call),
        Commands = request.Isolated ? null : new PowerShellCommands(State, Store),
        Permissions = SessionPermissions.Of(State),
        KeepsText = host is CapturingHost,
    };

    // What a subshell defines or unsets ends with it, even if PowerShell ran the code for it.
    private void Export(IReadOnlyList<string> defined)
    {
        if (Store.Session.IsInSubshell)
        {
            return;
        }

        Store.Exports?.Prune(State, Store.Session);
        foreach (var name in defined.Where(name => Exports?.Invoke(name) == true))
        {
            if (Commands.Add(State, name, Exports!) is { } reason)
            {
                cmdlet.WriteVerbose(
                    $"the function {name} is no command, since {reason}; call it with Invoke-TypesetScript");
            }
        }
    }
}
