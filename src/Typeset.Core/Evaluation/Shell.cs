using Typeset.Core.Arithmetic;
using Typeset.Core.Declarations;
using Typeset.Core.Evaluation.Dialects;
using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Evaluation.Steps;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation;

/// <summary>One dialect at work on a <see cref="Runtime"/>: its options, its grammar and its rules, and the ways into them.</summary>
internal sealed class Shell
{
    private Slot separators = new("IFS");

    public Shell(Runtime runtime, Dialect dialect)
    {
        Runtime = runtime;
        Dialect = dialect;
        Store = runtime.Store;
        Options = new ShellOptions(dialect.Name);
        ShellServices services = new(this);
        Calculator = new Calculator(Store, services, Options);
        Declarations = dialect.CreateDeclarations(services);
        Assigner = Declarations.Assigner;
    }

    public Runtime Runtime { get; }

    public Dialect Dialect { get; }

    public ParameterStore Store { get; }

    public ShellOptions Options { get; }

    public Calculator Calculator { get; }

    public DeclarationCommands Declarations { get; }

    public Assigner Assigner { get; }

    public Grammar Grammar => field ??= new(Options);

    public IParameterCatalog Catalog => field ??= Dialect.CreateCatalog(Runtime);

    public bool IsZsh => Options.Dialect == DialectName.Zsh;

    public bool IsYash => Options.Dialect is DialectName.Yash or DialectName.YashRs;

    /// <summary>The builtins that <c>disable</c> turned off. It is replaced, never changed, so a subshell can restore it.</summary>
    public IReadOnlyCollection<string> DisabledBuiltins { get; set; } = [];

    /// <summary>The options of the <c>emulate -c</c> now running, which the functions that it defines keep.</summary>
    public OptionState? StickyOptions { get; set; }

    /// <summary>Word builders that are not in use.</summary>
    public Stack<WordBuilder> SpareBuilders => field ??= new();

    /// <summary>The value of <c>IFS</c>, or its default.</summary>
    public string Separators => Store.Top(ref separators) is { IsSet: true, Kind: ParameterKind.Scalar } ifs ? ifs.Text : " \t\n";

    /// <summary>What joins the elements of <c>"$*"</c>.</summary>
    public string Joiner => Separators switch
    {
        "" => "",
        [' ', ..] => " ",
        string all => all.Substring(0, Characters.SizeAt(all, 0)),
    };

    public Step Compile(Statement statement) => StepCompiler.Compile(this, statement);

    public Pattern CompilePattern(string source, PatternOptions extra = PatternOptions.None) =>
        Runtime.Patterns.Get(source, Options.Patterns | extra);

    /// <summary>The pattern that a value spells, such as an operand after <c>-m</c>.</summary>
    public Pattern PatternFrom(string text) => CompilePattern(Marks.FromValue(text));

    /// <summary>What <c>"$name"</c> gives, or null if it is unset.</summary>
    public string? TextOf(string name)
    {
        Expanded value = Dialect.Compile(this, new ParameterPart { Name = name }, isQuoted: true).Evaluate();
        return value.IsSet ? value.Join(Joiner) : null;
    }

    /// <summary>The name may have a subscript.</summary>
    public void Assign(string name, string value) => Assign(name, new TextOperand(value));

    public void Assign(string name, Operand value, bool append = false)
    {
        Target target = Target.Named(name);
        if (IsZsh && target is { Subscript: null, Name: [>= '1' and <= '9', ..] } && target.Name.All(char.IsDigit))
        {
            target = target with { Name = "argv", Subscript = Options[Option.KshArrays] ? name + "-1" : name };
        }

        if (!Names.IsIdentifier(target.Name) && !(IsZsh && name == "0"))
        {
            string message = IsZsh ? $"not an identifier: {name}" : $"`{name}': not a valid identifier";
            throw new TypesetException(ErrorKind.InvalidName, message) { Target = name };
        }

        if (target.Subscript is null)
        {
            Assigner.Assign(name, value, append);
            return;
        }

        using DataOnly dataOnly = new(Runtime);
        Prepare(target.Name, target.Subscript).Assign(value, append);
    }

    /// <summary>Whether a parameter or an element is set, as <c>-v</c> asks.</summary>
    public bool IsSet(string reference)
    {
        ParameterPart part = new Parser(reference, Grammar).ParseReference(out bool isWhole);
        using DataOnly dataOnly = new(Runtime);
        return isWhole && Dialect.Compile(this, part, isQuoted: false).Fetch().IsSet;
    }

    /// <summary>Prepares a subscript that came as text. Use it within <see cref="DataOnly"/>.</summary>
    public Subscripted Prepare(string name, string subscript) =>
        Dialect.Prepare(this, name, new Parser(subscript, Grammar).ParseSubscript());

    /// <summary>The host may act on what is written, so the environment is brought up to date first.</summary>
    public void Write(string text)
    {
        Store.Flush();
        Runtime.Descriptors.Output.Write(text);
    }

    /// <summary>A message about a file or a name, which zsh puts last and the others first.</summary>
    public string WithSubject(string cause, string subject) => IsZsh ? $"{cause}: {subject}" : $"{subject}: {cause}";

    /// <summary>Fixes where a failure arose. Call it in an exception filter, which runs before the stack unwinds.</summary>
    public bool Locate(TypesetException error)
    {
        error.Line = error.Line == 0 ? Runtime.Line : error.Line;
        error.Located ??= Runtime.Frame.Kind == FrameKind.Host
            ? Dialect.WithCommand(error)
            : Runtime.Current.Dialect.Describe(error, Runtime.Frame);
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
        if (Runtime.Descriptors.Error == Runtime.Host.ErrorText)
        {
            Runtime.Host.Fail(error, error.Located!);
        }
        else
        {
            Runtime.Descriptors.Error.Write(error.Located + "\n");
        }
    }
}
