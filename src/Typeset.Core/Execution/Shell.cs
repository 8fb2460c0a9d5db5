using Typeset.Core.Arithmetic;
using Typeset.Core.Declarations;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Steps;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution;

/// <summary>One dialect at work in a <see cref="ShellProcess"/>: its options and rules, and the parts that follow them.</summary>
internal sealed class Shell
{
    public Shell(ShellProcess process, Dialect dialect)
    {
        Process = process;
        Dialect = dialect;
        Rules = dialect.Execution;
        Store = process.Store;
        Options = new ShellOptions(dialect.Name);
        ShellAsHost host = new(this);
        Grammar = new Grammar(Options, dialect.Syntax, dialect.Wording);
        Calculator = new Calculator(Store, host, Options, dialect.Arithmetic);
        Declarations = dialect.CreateDeclarations(host);
        Assigner = Declarations.Assigner;
        Expander = new Expander(process, host, dialect.Expansion, Grammar, Calculator, Assigner);
    }

    public ShellProcess Process { get; }

    public Dialect Dialect { get; }

    public ExecutionRules Rules { get; }

    public ParameterStore Store { get; }

    public ShellOptions Options { get; }

    public Grammar Grammar { get; }

    public Calculator Calculator { get; }

    public DeclarationCommands Declarations { get; }

    public Assigner Assigner { get; }

    public Expander Expander { get; }

    public Wording Wording => Dialect.Wording;

    public IParameterCatalog Catalog => field ??= Dialect.CreateCatalog(Process);

    /// <summary>The builtins that <c>disable</c> turned off.</summary>
    public IReadOnlyCollection<string> DisabledBuiltins { get; set; } = [];

    /// <summary>The options of the <c>emulate -c</c> now running, which the functions that it defines keep.</summary>
    public OptionState? StickyOptions { get; set; }

    public ShellSettings Settings
    {
        get => new(Options.State)
        {
            DisabledBuiltins = DisabledBuiltins,
            DisabledWords = Grammar.DisabledWords,
            StickyOptions = StickyOptions,
            LastExpression = Calculator.Last,
        };
        set
        {
            Options.State = value.Options;
            DisabledBuiltins = value.DisabledBuiltins;
            Grammar.DisabledWords = value.DisabledWords;
            StickyOptions = value.StickyOptions;
            Calculator.Last = value.LastExpression;
        }
    }

    public Step Compile(Statement statement) => StepCompiler.Compile(this, statement);

    /// <inheritdoc cref="Expander.TextOf"/>
    public string? TextOf(string name) => Expander.TextOf(name);

    public void Assign(string name, string value) => Expander.Assign(name, value);

    /// <inheritdoc cref="Expander.Assign(string, Operand, bool)"/>
    public void Assign(string name, Operand value, bool append = false) => Expander.Assign(name, value, append);

    /// <summary>The host may act on what is written, so the environment is brought up to date first.</summary>
    public void Write(string text)
    {
        Store.Flush();
        Process.Descriptors.Output.Write(text);
    }

    /// <summary>Fixes where a failure arose. Call it in an exception filter, which runs before the stack unwinds.</summary>
    public bool Locate(TypesetException error)
    {
        error.Line = error.Line == 0 ? Process.Call.Line : error.Line;
        error.Located ??= Process.IsCalledByHost
            ? error.MessageWithCommand
            : Process.Current.Dialect.Describe(error, Process.Call.Frame);
        return true;
    }

    /// <summary>Shows a failure on descriptor 2, once.</summary>
    public void Report(TypesetException error)
    {
        if (error.IsReported)
        {
            return;
        }

        Locate(error);
        error.IsReported = true;
        if (Process.Descriptors.Error == Process.Host.ErrorText)
        {
            Process.Host.Fail(error, error.Located!);
        }
        else
        {
            Process.Descriptors.Error.Write(error.Located + "\n");
        }
    }
}
