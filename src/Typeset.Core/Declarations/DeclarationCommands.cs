using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations;

/// <summary>One dialect's <c>typeset</c>, its synonyms and <c>unset</c>.</summary>
internal abstract class DeclarationCommands(IDeclarationHost host)
{
    private CommandSyntax? lastSyntax;

    public abstract Assigner Assigner { get; }

    protected IDeclarationHost Host { get; } = host;

    protected ParameterStore Store { get; } = host.Store;

    /// <summary>The status after an unknown flag.</summary>
    protected abstract int UsageStatus { get; }

    /// <summary>The command's flags, or null if this dialect has no such command.</summary>
    public abstract CommandSyntax? SyntaxOf(string command);

    /// <summary>A failure is thrown where it would stop the shell's command, and otherwise reported.</summary>
    public virtual int Run(string command, IReadOnlyList<Argument> arguments)
    {
        CommandSyntax syntax = lastSyntax = lastSyntax?.Name == command ? lastSyntax : SyntaxOf(command)!;
        Flags flags;
        IReadOnlyList<Argument> operands;
        try
        {
            flags = syntax.Parse(arguments, out operands);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidOption || syntax.Numbered != "")
        {
            error.Command = syntax.Name;
            Host.Report(error);
            return UsageStatus;
        }

        try
        {
            return syntax.Name == "unset" ? Unset(flags, operands) : Declare(syntax.Name, flags, operands);
        }
        catch (TypesetException error) when (Host.Options[Option.PosixBuiltins])
        {
            error.EndsScript = true;
            throw;
        }
    }

    protected abstract int Declare(string command, Flags flags, IReadOnlyList<Argument> operands);

    protected abstract int Unset(Flags flags, IReadOnlyList<Argument> operands);

    protected int Fail(string command, ErrorKind kind, string message, string? target = null, int status = 1)
    {
        Host.Report(new TypesetException(kind, message) { Command = command, Target = target });
        return status;
    }

    /// <summary>Applies one operand, reporting its failure so that the next still applies.</summary>
    protected int Attempt(string command, Action apply)
    {
        try
        {
            Guarded(apply);
            return 0;
        }
        catch (TypesetException error)
            when (error.Kind is not (ErrorKind.InvalidExpression or ErrorKind.LimitExceeded or ErrorKind.NotData))
        {
            error.Command = command;
            Host.Report(error);
            return 1;
        }
    }

    protected void Guarded(Action apply)
    {
        if (Host.IsCalledByHost)
        {
            Store.Atomically(apply);
        }
        else
        {
            apply();
        }
    }
}
