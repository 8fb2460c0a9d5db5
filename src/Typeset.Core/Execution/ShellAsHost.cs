using Typeset.Core.Arithmetic;
using Typeset.Core.Declarations;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Subshells;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Execution;

/// <summary>
/// A shell as the layers below see it: arithmetic, declarations and expansion each know one small interface.
/// </summary>
internal sealed class ShellAsHost(Shell shell) : IArithmeticHost, IDeclarationHost, ISubstitutions
{
    public ParameterStore Store => shell.Store;

    public ShellOptions Options => shell.Options;

    public Calculator Calculator => shell.Calculator;

    public bool IsCalledByHost => shell.Process.IsCalledByHost;

    public string? FunctionName =>
        shell.Process.Call.Frame.Outward().FirstOrDefault(frame => frame.Kind == FrameKind.Function)?.Name;

    public string? TextOf(string name) => shell.Expander.ValueOf(name);

    public Parameter? HolderOf(Parameter reference) => shell.Assigner.Follow(reference)?.Parameter;

    public Number Assign(string name, Number value, bool wasRead) => shell.Assigner.AssignNumber(name, value, wasRead);

    public Func<IElement> PrepareElement(string name, string subscript)
    {
        Subscripted? prepared = null;
        return () =>
        {
            using DataOnly dataOnly = new(shell.Expander);
            return (prepared ??= shell.Expander.Prepare(name, subscript)).Locate();
        };
    }

    public Number Call(string function, IReadOnlyList<Number> arguments) =>
        MathFunction.Call(shell, function, arguments);

    public Func<string, Number>? FindTextFunction(string function) => MathFunction.FindForText(shell, function);

    public void Warn(string message) => shell.Report(new TypesetException(ErrorKind.InvalidExpression, message));

    public void Checkpoint() => shell.Process.Checkpoint();

    public Pattern CompilePattern(string text) => shell.Expander.PatternFrom(text);

    public void Write(string text)
    {
        if (text != "")
        {
            shell.Write(text);
        }
    }

    public void Report(TypesetException error) => shell.Report(error);

    public void WarnOfLoss(string message) => shell.Process.Warn(message);

    public void AssignElement(string name, string subscript, Operand value, bool append) =>
        shell.Assign($"{name}[{subscript}]", value, append);

    public void UnsetElement(string name, string subscript)
    {
        using DataOnly dataOnly = new(shell.Expander);
        shell.Expander.Prepare(name, subscript).Unset();
    }

    public Operand ExpandList(string text)
    {
        using DataOnly dataOnly = new(shell.Expander);
        return new ListValue(shell.Expander, new Parser(text, shell.Grammar).ParseElements()).Expand(
            isAssociation: false);
    }

    public int DeclareFunctions(string command, Flags flags, IReadOnlyList<Argument> operands) =>
        shell.Dialect.Builtins.DeclareFunctions(shell, command, flags, operands);

    public int UnsetFunctions(Flags flags, IReadOnlyList<string> names) =>
        shell.Dialect.Builtins.UnsetFunctions(shell, flags, names);

    public bool HasFunction(string name) => shell.Process.Functions.Find(name) is not null;

    public Func<string> PrepareSubstitution(Block body) => new CommandSubstitution(shell, body).Run;

    public string SubstituteProcess(ProcessPart part) => ProcessSubstitution.Start(shell, part);

    public bool Test(string code)
    {
        ShellProcess process = shell.Process;
        int status = process.State.Status;
        bool succeeded = ScriptRunner.Run(shell, code, FrameKind.Eval, "(eval)") == 0;
        process.State.Status = process.Command.Flow == Flow.Normal ? status : process.State.Status;
        return succeeded;
    }

    public bool AskFolderHooks(string question, string subject) =>
        Hooks.Ask(shell, "zsh_directory_name", [question, subject]);

    public string FormatTime(string format) => shell.Dialect.Builtins.FormatTime(shell, format);

    public string? FindProgram(string name) => ProgramFinder.FindAll(shell, name).FirstOrDefault();
}
