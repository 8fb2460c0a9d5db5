using Typeset.Core.Execution.Commands;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

/// <summary>The assignments in front of a command, which as a rule last only as long as it runs.</summary>
internal sealed class PrefixAssignments(Shell shell, IReadOnlyList<Assignment> syntax)
{
    private readonly CompiledAssignment[] assignments =
        [.. syntax.Select(assignment => new CompiledAssignment(shell, assignment))];

    /// <param name="command">Null if the command's words came to nothing.</param>
    public int Around(string? command, Func<int> run)
    {
        if (command is null || CommandRunner.KeepsAssignments(shell, command))
        {
            bool exports = command is not null && shell.Rules.ExportsKeptAssignments;
            foreach (CompiledAssignment assignment in assignments)
            {
                assignment.RunToKeep(exports);
            }

            return run();
        }

        Scope scope = shell.Store.OpenScope(isTemporary: true);
        scope.SurroundsCode = command is "eval" or "source" or ".";
        try
        {
            foreach (CompiledAssignment assignment in assignments)
            {
                if (!TryAssign(assignment, scope, command))
                {
                    return 1;
                }
            }

            return run();
        }
        finally
        {
            shell.Store.CloseScope(scope);
        }
    }

    // After a failed assignment bash runs the command anyway, and zsh gives up only a program.
    private bool TryAssign(CompiledAssignment assignment, Scope scope, string command)
    {
        try
        {
            assignment.RunIn(scope, callsFunction: shell.Process.Functions.Find(command) is not null);
            return true;
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.ReadOnlyParameter && SurvivesFailure(command))
        {
            shell.Report(error);
            return !shell.Rules.FailedPrefixSkipsProgram;
        }
    }

    private bool SurvivesFailure(string command) =>
        shell.Rules.FailedPrefixSkipsProgram ? CommandRunner.IsProgram(shell, command) : shell.Rules.GoesOnAfterFailure;
}
