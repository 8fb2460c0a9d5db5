using System.Runtime.CompilerServices;
using Typeset.Core.Arithmetic;
using Typeset.Core.Declarations;
using Typeset.Core.Execution.Conditions;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Steps;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution;

/// <summary>
/// One dialect at work in a <see cref="ShellProcess"/>: its options and rules, and the parts that follow them.
/// </summary>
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

    /// <summary>The compiled bodies of the functions that another process defined.</summary>
    public ConditionalWeakTable<Statement, Step> InheritedSteps => field ??= new();

    public RegexCache Regexes => field ??= new();

    public ShellSettings Settings
    {
        get => new(Options.State)
        {
            DisabledBuiltins = DisabledBuiltins,
            DisabledWords = Grammar.DisabledWords,
            Aliases = Grammar.Aliases,
            StickyOptions = StickyOptions,
            LastExpression = Calculator.Last,
        };
        set
        {
            Options.State = value.Options;
            DisabledBuiltins = value.DisabledBuiltins;
            Grammar.DisabledWords = value.DisabledWords;
            Grammar.Aliases = value.Aliases ?? Grammar.Rules.Aliases;
            StickyOptions = value.StickyOptions;
            Calculator.Last = value.LastExpression;
        }
    }

    public Step Compile(Statement statement) => StepCompiler.Compile(this, statement, isLast: false);

    /// <inheritdoc cref="Expander.TextOf"/>
    public string? TextOf(string name) => Expander.TextOf(name);

    public void Assign(string name, string value) => Expander.Assign(name, value);

    /// <inheritdoc cref="Expander.Assign(string, Operand, bool)"/>
    public void Assign(string name, Operand value, bool append = false) => Expander.Assign(name, value, append);

    public void Write(string text, int descriptor = 1)
    {
        if (Rules.IgnoresClosedOutput && Process.Descriptors[descriptor] is null)
        {
            return;
        }

        Channel channel = Process.Descriptors.Require(descriptor);
        try
        {
            channel.Write(text, Process.Waiter);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError && channel is not Sink)
        {
            throw FileErrors.Because($"write error: {error.Message}");
        }
    }

    /// <summary>Writes to descriptor 2, where a failure has nowhere to be told.</summary>
    public void WriteError(string text)
    {
        try
        {
            Process.Descriptors[2]?.Write(text, Process.Waiter);
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError)
        {
        }
    }

    /// <summary>
    /// Fixes where a failure arose. Call it in an exception filter, which runs before the stack unwinds.
    /// </summary>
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
        bool reachesHost = Process.HostCall.TakesFailuresFor(Process.Descriptors[2])
            && Process.TellHost(host => host.Fail(error, error.Located!));
        if (!reachesHost)
        {
            WriteError(error.Located + "\n");
        }
    }
}
