using Typeset.Core.Arithmetic;
using Typeset.Core.Declarations;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Expansion;

/// <summary>
/// Expansion turns words into fields. A word is compiled once, into a <see cref="CompiledWord"/> of
/// <see cref="Piece"/>s, which a <see cref="WordBuilder"/> puts together each time it is expanded. This is all that
/// they work with: one dialect's view of the parameters. Commands are reached only through <see cref="Commands"/>.
/// </summary>
internal sealed class Expander(
    IExpansionHost host,
    ISubstitutions commands,
    ExpansionRules rules,
    Grammar grammar,
    Calculator calculator,
    Assigner assigner)
{
    private Slot separators = new("IFS");

    public IExpansionHost Host { get; } = host;

    public ISubstitutions Commands { get; } = commands;

    public ExpansionRules Rules { get; } = rules;

    public Grammar Grammar { get; } = grammar;

    public Calculator Calculator { get; } = calculator;

    public Assigner Assigner { get; } = assigner;

    public ParameterStore Store { get; } = calculator.Store;

    public ShellOptions Options { get; } = calculator.Options;

    public ExpansionState State { get; } = host.ExpansionState;

    public TextLengths Lengths => field ??= new(Store, Options);

    /// <summary>
    /// Whether a glob qualifier or a prompt may run its text. That is for scripts, and not for words from the host or a
    /// value.
    /// </summary>
    public bool MayRunText => State.DataDepth == 0 && !Host.IsCalledByHost;

    /// <summary>Word builders that are not in use.</summary>
    public Stack<WordBuilder> SpareBuilders => field ??= new();

    /// <summary>The value of <c>IFS</c>, or its default.</summary>
    public string Separators =>
        Store.Top(ref separators) is { IsSet: true, Kind: ParameterKind.Scalar } ifs ? ifs.Text : " \t\n";

    /// <summary>What joins the elements of <c>"$*"</c>.</summary>
    public string Joiner => Separators switch
    {
        "" => "",
        [' ', ..] => " ",
        string all => all.Substring(0, Characters.SizeAt(all, 0)),
    };

    public PatternCache Patterns => field ??= new(Checkpoint);

    public void Checkpoint() => Host.Checkpoint();

    public string Resolve(string path) => Paths.Resolve(Host.Folder, path);

    /// <summary>A positional parameter, counted from 1; null if there are fewer.</summary>
    public string? PositionalAt(int position) =>
        Host.Positional is var all && position <= all.Count ? all[position - 1] : null;

    public ParameterExpansion Compile(ParameterPart part, bool isQuoted) =>
        Rules.CompileParameter(this, part, isQuoted);

    public Subscripted Prepare(string name, Subscript subscript) => Rules.CompileElement(this, name, subscript);

    /// <summary>Prepares a subscript that came as text. Use it within <see cref="DataOnly"/>.</summary>
    public Subscripted Prepare(string name, string subscript) =>
        Prepare(name, new Parser(subscript, Grammar).ParseSubscript());

    public Pattern CompilePattern(string source, PatternOptions extra = PatternOptions.None) =>
        Patterns.Get(source, Options.Patterns | extra);

    /// <summary>The pattern that a value spells, such as an operand after <c>-m</c>.</summary>
    public Pattern PatternFrom(string text) => CompilePattern(Marks.FromValue(text));

    /// <summary>
    /// The text of a setting such as <c>CDPATH</c>, or null if it is unset, which is no failure even under NO_UNSET.
    /// </summary>
    public string? TextOf(string name)
    {
        bool allowsUnset = Options[Option.Unset];
        try
        {
            Options[Option.Unset] = true;
            return ValueOf(name);
        }
        finally
        {
            Options[Option.Unset] = allowsUnset;
        }
    }

    /// <summary>What <c>"$name"</c> gives, or null if it is unset.</summary>
    public string? ValueOf(string name)
    {
        Expanded value = Compile(new ParameterPart { Name = name }, isQuoted: true).Evaluate();
        return value.IsSet ? value.Join(Joiner) : null;
    }

    /// <summary>Whether a parameter or an element is set, as <c>-v</c> asks.</summary>
    public bool IsSet(string reference)
    {
        ParameterPart part = new Parser(reference, Grammar).ParseReference(out bool isWhole);
        using DataOnly dataOnly = new(this);
        return isWhole && Compile(part, isQuoted: false).Exists();
    }

    public void Assign(string name, string value) => Assign(name, new TextOperand(value));

    /// <summary>The name may have a subscript.</summary>
    public void Assign(string name, Operand value, bool append = false)
    {
        Target target = TargetNamed(name);
        if (target.Subscript is null)
        {
            Assigner.Assign(name, value, append);
            return;
        }

        using DataOnly dataOnly = new(this);
        Prepare(target.Name, target.Subscript).Assign(value, append);
    }

    private Target TargetNamed(string name)
    {
        Target target = Target.Named(name);
        bool takesNumbers = Grammar.Rules.AssignsToPositionals;
        if (takesNumbers && name is [>= '1' and <= '9', ..] && name.All(char.IsDigit))
        {
            return target with { Name = "argv", Subscript = Options[Option.KshArrays] ? name + "-1" : name };
        }

        return Names.IsIdentifier(target.Name) || (takesNumbers && name == "0")
            ? target
            : throw new TypesetException(ErrorKind.InvalidName, Wording.Fill(Grammar.Wording.NotAnIdentifier, name))
            {
                Target = name,
            };
    }
}
