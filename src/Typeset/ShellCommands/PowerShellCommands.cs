using System.Management.Automation.Language;
using Typeset.Core.Execution.Hosts;
using Typeset.Hosting;

namespace Typeset.ShellCommands;

/// <summary>The user's functions and cmdlets, as shell code finds and calls them.</summary>
internal sealed class PowerShellCommands(SessionState state, RunspaceStore store) : IHostCommands
{
    // A script that asks for one of these means another command altogether.
    private static readonly HashSet<string> PowerShellsOwn = new(StringComparer.OrdinalIgnoreCase)
    {
        "prompt", "help", "man", "more", "mkdir", "oss", "pause", "exec", "cd..", "TabExpansion2",
        "PSConsoleHostReadLine",
    };

    public bool Has(string name) => Find(name) is not null;

    public bool NeedsInput(IReadOnlyList<string> words)
    {
        var command = Find(words[0])!;
        var body = (command as FunctionInfo)?.ScriptBlock.Ast;
        if (body?.Find(ReadsInput, searchNestedScriptBlocks: true) is not null
            || command.CommandType == CommandTypes.Filter)
        {
            return true;
        }

        // With an operand, a command such as Write-Output has its object already.
        var takesObjects = command.Parameters.Values.Any(parameter => (body is not null
            || parameter.Name == "InputObject")
            && parameter.Attributes.OfType<ParameterAttribute>().Any(attribute => attribute.ValueFromPipeline));
        var hasProcessBlock =
            body?.Find(node => node is NamedBlockAst { BlockKind: TokenKind.Process }, true) is not null;
        return (takesObjects || hasProcessBlock) && words.Skip(1).All(word => word is ['-', ..]);
    }

    public (int Status, string Folder) Run(HostCommandCall call)
    {
        var command = Find(call.Words[0])!;
        var (location, scopes) = (state.Path.CurrentLocation.Path, store.Scopes);
        var folder = call.Process.Folder;

        // A job has its own copy of every scope.
        store.Scopes = store.Session.Owns(call.Process) ? scopes : new(store);
        try
        {
            MoveTo(folder == FilePaths.CurrentFolder(state) || !Directory.Exists(folder) ? location : folder);
            var started = FilePaths.CurrentFolder(state);
            var status = store.Session.Lend(call.Process, () => new PowerShellCall(state, command, call).Run());
            return (status, FilePaths.CurrentFolder(state) is var ended && ended != started ? ended : folder);
        }
        finally
        {
            if (store.Scopes != scopes)
            {
                store.Scopes.Release();
                store.Scopes = scopes;
            }

            MoveTo(location);
        }
    }

    private static bool ReadsInput(Ast node) =>
        node is VariableExpressionAst variable
            && variable.VariablePath.UserPath.Equals("input", StringComparison.OrdinalIgnoreCase);

    private void MoveTo(string location)
    {
        if (location != state.Path.CurrentLocation.Path)
        {
            state.Path.SetLocation(WildcardPattern.Escape(location));
        }
    }

    // Aliases are left out, since most of them are the names of a shell's commands.
    private CommandInfo? Find(string name)
    {
        if (PowerShellsOwn.Contains(name)
            || name is not [_, ..]
            || !name.All(c => char.IsLetterOrDigit(c) || c is '-' or '_' or '.'))
        {
            return null;
        }

        var found = PowerShellNames.Find(
            state, name, CommandTypes.Function | CommandTypes.Filter | CommandTypes.Cmdlet);
        return found is { Visibility: SessionStateEntryVisibility.Public } && !ShellFunctions.IsOne(found)
            ? found
            : null;
    }
}
