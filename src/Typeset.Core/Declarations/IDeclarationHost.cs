using Typeset.Core.Arithmetic;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Declarations;

/// <summary>What declarations need from the shell around them.</summary>
internal interface IDeclarationHost
{
    ParameterStore Store { get; }

    ShellOptions Options { get; }

    Calculator Calculator { get; }

    /// <summary>
    /// Whether the command comes straight from PowerShell, where a failed operand must leave no trace. In a script a
    /// failure leaves whatever it would in the shell.
    /// </summary>
    bool IsCalledByHost { get; }

    /// <summary>The innermost function that is running, if any.</summary>
    string? FunctionName { get; }

    Pattern CompilePattern(string text);

    void Write(string text);

    /// <summary>Shows a failure that does not stop the command.</summary>
    void Report(TypesetException error);

    /// <summary>Tells of something that this dialect cannot show.</summary>
    void WarnOfLoss(string message);

    void AssignElement(string name, string subscript, Operand value, bool append);

    void UnsetElement(string name, string subscript);

    /// <summary>Expands text of the form <c>(a b c)</c>, running no command.</summary>
    Operand ExpandList(string text);

    /// <summary>The <c>-f</c> form of a declaration command.</summary>
    int DeclareFunctions(string command, Flags flags, IReadOnlyList<Argument> operands);

    int UnsetFunctions(Flags flags, IReadOnlyList<string> names);

    bool HasFunction(string name);
}
