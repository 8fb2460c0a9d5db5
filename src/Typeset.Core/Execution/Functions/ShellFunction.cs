using Typeset.Core.Execution.Steps;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Functions;

/// <summary>A function. To change one, define a changed copy, so that a subshell can restore the table.</summary>
/// <param name="Body">Null while it waits to be autoloaded.</param>
internal sealed record ShellFunction(string Name, Dialect Dialect, FunctionBody? Body)
{
    public const string Anonymous = "(anon)";

    /// <summary>zsh's -t: it is traced, and so is what it calls. In bash, the -t attribute.</summary>
    public bool IsTraced { get; init; }

    /// <summary>zsh's -T: it is traced, but named functions that it calls are not.</summary>
    public bool IsTracedAlone { get; init; }

    public bool IsReadOnly { get; init; }

    public bool IsExported { get; init; }

    public bool IsDisabled { get; init; }

    /// <summary>The options of the <c>emulate -c</c> in which it was defined.</summary>
    public OptionState? StickyOptions { get; init; }

    /// <summary>The folder that it was autoloaded from, if it was named by its path.</summary>
    public string? Home { get; init; }

    /// <summary>Gives the function with its body, when it is first called.</summary>
    public Func<Shell, ShellFunction, ShellFunction>? Load { get; init; }
}

/// <summary>A function's code, compiled at its first call.</summary>
/// <param name="firstLine">The line of the definition, from which zsh counts.</param>
internal sealed class FunctionBody(Statement syntax, Shell definer, string file, int firstLine)
{
    private Step? step;

    public Statement Syntax { get; } = syntax;

    public string File { get; } = file;

    public int FirstLine { get; } = firstLine;

    /// <summary>For the origins of what it sets.</summary>
    public Origin Site { get; init; } = definer.Process.Call.Site;

    /// <summary>A step is bound to its process, so a job's shell compiles its own.</summary>
    public Step StepFor(Shell shell) =>
        shell == definer ? step ??= shell.Compile(Syntax) : shell.InheritedSteps.GetValue(Syntax, shell.Compile);
}
