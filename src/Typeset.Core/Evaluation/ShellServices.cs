using Typeset.Core.Arithmetic;
using Typeset.Core.Declarations;
using Typeset.Core.Evaluation.Builtins;
using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation;

/// <summary>Gives arithmetic and declarations, which know nothing of syntax or files, what they need from a shell.</summary>
internal sealed class ShellServices(Shell shell) : IArithmeticHost, IDeclarationHost
{
    public ParameterStore Store => shell.Store;

    public ShellOptions Options => shell.Options;

    public Calculator Calculator => shell.Calculator;

    public bool NeedsAtomicOperands => shell.Runtime.Frame.Kind == FrameKind.Host;

    public string? TextOf(string name) => shell.TextOf(name);

    public Number Assign(string name, Number value, bool wasRead) => shell.Assigner.AssignNumber(name, value, wasRead);

    public Func<IElement> PrepareElement(string name, string subscript)
    {
        Subscripted? prepared = null;
        return () =>
        {
            using DataOnly dataOnly = new(shell.Runtime);
            return (prepared ??= shell.Prepare(name, subscript)).Locate();
        };
    }

    public Number Call(string function, IReadOnlyList<Number> arguments) => MathFunctions.Call(shell, function, arguments);

    public void Warn(string message) => shell.Report(new TypesetException(ErrorKind.InvalidExpression, message));

    public void Checkpoint() => shell.Runtime.Checkpoint();

    public Pattern CompilePattern(string text) => shell.PatternFrom(text);

    public void Write(string text)
    {
        if (text != "")
        {
            shell.Write(text);
        }
    }

    public void Report(TypesetException error) => shell.Report(error);

    public void WarnOfLoss(string message) => shell.Runtime.Host.Warn(message);

    public void AssignElement(string name, string subscript, Operand value, bool append) =>
        shell.Assign($"{name}[{subscript}]", value, append);

    public void UnsetElement(string name, string subscript)
    {
        using DataOnly dataOnly = new(shell.Runtime);
        shell.Prepare(name, subscript).Unset();
    }

    public Operand ExpandList(string text)
    {
        using DataOnly dataOnly = new(shell.Runtime);
        return new ListValue(shell, new Parser(text, shell.Grammar).ParseElements()).Expand(isAssociation: false);
    }

    public int DeclareFunctions(string command, Flags flags, IReadOnlyList<Argument> operands) =>
        FunctionCommands.Declare(shell, command, flags, operands);

    public int UnsetFunctions(Flags flags, IReadOnlyList<string> names) => FunctionCommands.Unset(shell, flags, names);

    public bool HasFunction(string name) => shell.Runtime.Functions.Find(name) is not null;
}
