using Typeset.Core.Declarations;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Options;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Steps;

/// <summary>
/// A simple command: its words are expanded, then its redirections and assignments take effect, then it runs.
/// </summary>
internal sealed class CommandStep(Shell shell, SimpleCommand command, Redirections? redirections) : Step(shell)
{
    private readonly CommandWords words = new(shell, command);
    private readonly PrefixAssignments? assignments = command.Assignments.Count == 0
        ? null
        : new(shell, command.Assignments);
    private readonly bool hasOwnInput = redirections?.GivesInput ?? command.ReadsPipe;

    // A stage that is a subshell leaves its failure to the pipeline.
    protected override bool TrapsFailure =>
        !Command.HasTrappedFailure && !command.WritesPipe && (!command.ReadsPipe || Shell.Options[Option.LastPipe]);

    public override void Run()
    {
        Call.Line = command.Line;
        Command.SubstitutionStatus = 0;
        Process.Checkpoint();
        if (!Begin(command))
        {
            return;
        }

        Invocation invocation = words.Expand();
        Command.HasTrappedFailure = false;
        Finish(invocation.HasFailed ? 1 : redirections is null ? Execute(invocation) : ExecuteRedirected(invocation));
    }

    private int ExecuteRedirected(Invocation invocation)
    {
        if (command.Words.Count == 0 && !Shell.Options[Option.ShNullCmd])
        {
            invocation = Invocation.Of([NullCommand()]);
        }

        int status = 1;
        redirections!.Around(
            () => status = Execute(invocation),
            areKept: invocation.Fields is ["exec"] or ["exec", "--"] or ["command" or "builtin", "exec"],
            runsProgram: () => invocation.Name is { } name && CommandRunner.IsProgram(Shell, name));
        return status;
    }

    // What zsh runs for redirections alone. Not every system has the default pager, so it gives way to NULLCMD.
    private string NullCommand()
    {
        string? reader = redirections!.List is [{ Operator: "<" }] ? Shell.TextOf("READNULLCMD") : null;
        string? chosen = reader is null or "pager" ? Shell.TextOf("NULLCMD") : reader;
        return chosen is not null && !Shell.Options[Option.CshNullCmd]
            ? chosen
            : throw new TypesetException(ErrorKind.InvalidSyntax, "redirection with no command");
    }

    private int Execute(in Invocation invocation) =>
        assignments is null ? Invoke(invocation) : ExecuteWithAssignments(invocation);

    private int ExecuteWithAssignments(Invocation invocation) =>
        assignments!.Around(invocation.Name, () => Invoke(invocation));

    private int Invoke(in Invocation invocation)
    {
        if (invocation.Name is not { } name)
        {
            return Command.SubstitutionStatus;
        }

        if (Shell.Options[Option.Xtrace])
        {
            Trace(invocation);
        }

        string last = invocation.Fields is { } all ? all[all.Count - 1] : name;
        State.LastArgument = last;
        Command.HasOwnInput = hasOwnInput;
        int status = invocation.Fields is { } fields
            ? CommandRunner.Run(Shell, fields)
            : CommandRunner.Declare(Shell, name, invocation.Operands!);
        State.LastArgument = last;
        return status;
    }

    private void Trace(Invocation invocation)
    {
        IEnumerable<Argument> shown = invocation.Fields?.ConvertAll(field => new Argument(field))
            ?? [new Argument(invocation.Name!), .. invocation.Operands!];
        Tracer.Line(Shell, string.Join(" ", shown.Select(each => Tracer.Show(Shell, each.Text, each.Value))));
    }
}
