using Typeset.Core.Declarations;
using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Evaluation.Dialects;

/// <summary>What differs between the shells beyond their options and grammar.</summary>
internal abstract class Dialect
{
    public abstract DialectName Name { get; }

    /// <summary>After a failure the script goes on with its next line.</summary>
    public virtual bool GoesOnAfterFailure => false;

    /// <summary>A failure ends the whole script, and not only the <c>eval</c> or sourced file that it is in.</summary>
    public virtual bool ExitsAfterFailure => false;

    public static Dialect Of(DialectName name) => name switch
    {
        DialectName.Zsh => new ZshDialect(),
        DialectName.Bash => new BashDialect(),
        _ => new YashDialect(name),
    };

    /// <summary>The message, after the name of the builtin that failed.</summary>
    public static string WithCommand(TypesetException error) => error.Command is null ? error.Message : $"{error.Command}: {error.Message}";

    public abstract DeclarationCommands CreateDeclarations(IDeclarationHost host);

    public abstract IParameterCatalog CreateCatalog(Runtime runtime);

    public abstract ParameterExpansion Compile(Shell shell, ParameterPart part, bool isQuoted);

    public abstract Subscripted Prepare(Shell shell, string name, Subscript subscript);

    /// <summary>The failure as the shell prints it, with its place.</summary>
    public abstract string Describe(TypesetException error, Frame frame);

    /// <summary>The parameter as <c>typeset -p</c> shows it at the top level; null if it shows nothing.</summary>
    public abstract string? Print(Shell shell, Parameter parameter, Action<string> warn);

    public abstract int StatusAfter(TypesetException error);
}
