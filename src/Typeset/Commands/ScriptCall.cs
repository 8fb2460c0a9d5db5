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

    /// <returns>Its status; null after a failure to start it, which is reported.</returns>
    public int? Run(ScriptRequest request)
    {
        ScriptResult result;
        try
        {
            request = request with
            {
                Path = request.Path is { } path ? Paths.ForShell(path) : null,
                Links = LinksFor(request),
            };
            using var caller = Store.Scopes.EnterCaller(State, Depth);
            result = EvaluatingCmdlet.Stoppable(() => Store.Session.RunScript(request, caller.Scope, host));
            host.Complete();
        }
        catch (TypesetException error)
        {
            cmdlet.SetExitCode(1);
            Store.Exports?.Prune(State, Store.Session, always: true);
            cmdlet.Report(ErrorRecords.From(error, request.Path));
            return null;
        }

        if (result.Folder is { } folder && Directory.Exists(folder))
        {
            State.Path.SetLocation(WildcardPattern.Escape(folder));
        }

        Export(result.Defined);
        return result.Status;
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
            Store.Exports ??= new(function => ShellFunctions.Running(function, typeof(SourcedFunctionCommand)));
            if (Store.Exports.Add(State, name, Exports!) is { } reason)
            {
                cmdlet.WriteVerbose(
                    $"the function {name} is no command, since {reason}; call it with Invoke-TypesetScript");
            }
        }
    }
}
