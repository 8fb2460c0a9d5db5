using Typeset.Core.Arithmetic;
using Typeset.Core.Declarations;

namespace Typeset.Core.Execution.Commands;

/// <summary>One dialect's builtins, as execution sees them.</summary>
internal interface IBuiltins
{
    bool Has(Shell shell, string name);

    IEnumerable<string> NamesIn(Shell shell);

    /// <summary>
    /// Runs the builtin that the first word names, and may take the words apart. Null if there is none.
    /// </summary>
    int? Run(Shell shell, List<string> words);

    int RunEvenIfDisabled(Shell shell, string name, IReadOnlyList<string> arguments);

    /// <summary>The <c>-f</c> form of a declaration command.</summary>
    int DeclareFunctions(Shell shell, string command, Flags flags, IReadOnlyList<Argument> operands);

    int UnsetFunctions(Shell shell, Flags flags, IReadOnlyList<string> names);

    /// <summary>Calls a math function of a module. Null if none offers it.</summary>
    Number? CallMath(Shell shell, string function, IReadOnlyList<Number> arguments);

    /// <inheritdoc cref="IArithmeticHost.FindTextFunction"/>
    Func<string, Number>? FindTextMath(Shell shell, string function);

    /// <summary>The present time, for a prompt.</summary>
    string FormatTime(Shell shell, string format);
}
