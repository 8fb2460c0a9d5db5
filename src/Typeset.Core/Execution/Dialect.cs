using Typeset.Core.Arithmetic;
using Typeset.Core.Declarations;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.State;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution;

/// <summary>
/// One shell's way of doing things: a set of rules for each layer, and the parts that are wholly its own. It holds
/// no state, so every process shares it.
/// </summary>
internal abstract class Dialect
{
    public abstract DialectName Name { get; }

    public abstract Wording Wording { get; }

    public abstract ArithmeticRules Arithmetic { get; }

    public abstract SyntaxRules Syntax { get; }

    public abstract ExpansionRules Expansion { get; }

    public abstract ExecutionRules Execution { get; }

    public abstract IBuiltins Builtins { get; }

    public abstract DeclarationCommands CreateDeclarations(IDeclarationHost host);

    public abstract IParameterCatalog CreateCatalog(ShellProcess process);

    /// <summary>The failure as the shell prints it, with its place.</summary>
    public abstract string Describe(TypesetException error, Frame frame);

    /// <summary>The parameter as <c>typeset -p</c> shows it at the top level; null if it shows nothing.</summary>
    public abstract string? Print(Shell shell, Parameter parameter, Action<string> warn);
}
