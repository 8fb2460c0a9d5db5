using Typeset.Core.Evaluation;
using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Sessions;

/// <summary>A parameter as it was when the host asked for it. A nameref has its own attributes and its target's value.</summary>
internal sealed class Variable
{
    private readonly string joiner;
    private string? text;

    public Variable(Runtime runtime, Parameter live)
    {
        Name = live.Name;
        Value = ValueOf(runtime, live);
        ScopeLevel = live.Level;
        TiedTo = live.Tie?.PartnerOf(live).Name;
        Separator = live.Tie?.Separator;
        Kind = live.Kind;
        Attributes = live.Attributes;
        Width = live.Width;

        // The store keeps a float's precision where it keeps an integer's base.
        Base = Kind == ParameterKind.Float ? 0 : Math.Abs(live.Base);
        Precision = Kind == ParameterKind.Float ? live.Base : 0;
        Parameter = new Parameter(live.Slot, live.Home)
        {
            State = live.State with { Special = null, Traits = live.State.Traits & ~Traits.Companion },
        };

        Shell zsh = runtime.ShellOf(DialectName.Zsh);
        joiner = live.IsList || Value is Handle ? zsh.Joiner : " ";
        text = Value switch
        {
            null => "",
            string scalar => scalar,
            Handle => null,
            _ when live.Has(Attributes.Reference) => Presentation.Expand(NameReferences.Follow(runtime, live)?.Parameter!, zsh.Options),
            _ => Presentation.Expand(Parameter, zsh.Options),
        };
    }

    /// <summary>What a subscript selects of a parameter.</summary>
    public Variable(Runtime runtime, Parameter live, string name, Expanded selected)
        : this(runtime, live)
    {
        Name = name;
        Kind = selected.IsList ? ParameterKind.Array : ParameterKind.Scalar;
        text = selected.Join(joiner);
        Value = selected.Items is { } items ? new ListHandle(runtime, live, new IndexedArray(items)) : selected.Text;
    }

    public string Name { get; }

    /// <summary>A long, a double, a string, a <see cref="ListHandle"/> or a <see cref="MapHandle"/>; null if it has no value.</summary>
    public object? Value { get; }

    /// <summary>What <c>"$name"</c> gives. A list is joined only when this is read.</summary>
    public string Text => text ??= Texts.Join(joiner, Elements);

    public ParameterKind Kind { get; }

    public Attributes Attributes { get; }

    public int Base { get; }

    public int Precision { get; }

    public int Width { get; }

    public int ScopeLevel { get; }

    public string? TiedTo { get; }

    public string? Separator { get; }

    public bool IsSpecial => Parameter.IsSpecial;

    /// <summary>The parts of <c>${(t)name}</c>.</summary>
    public IReadOnlyList<string> TypeWords => field ??= Presentation.TypeWords(Parameter);

    /// <summary>A copy of the parameter that the store no longer changes.</summary>
    public Parameter Parameter { get; }

    private IReadOnlyList<string> Elements => Value is MapHandle map ? [.. map.Select(entry => entry.Value)] : (ListHandle)Value!;

    public static object? ValueOf(Runtime runtime, Parameter parameter) => parameter.Kind switch
    {
        _ when !parameter.IsSet => null,
        _ when parameter.Has(Attributes.Reference) => ValueOfTarget(runtime, parameter),
        ParameterKind.Integer => parameter.Integer,
        ParameterKind.Float => parameter.Float,
        ParameterKind.Array => new ListHandle(runtime, parameter, parameter.Items),
        ParameterKind.Association => new MapHandle(runtime, parameter, parameter.Entries),
        _ => Presentation.Expand(parameter, runtime.ShellOf(DialectName.Zsh).Options),
    };

    private static object? ValueOfTarget(Runtime runtime, Parameter reference) => NameReferences.Follow(runtime, reference) switch
    {
        { Subscript: not null } element => NameReferences.ElementOf(runtime, element),
        { Parameter: { } target } => ValueOf(runtime, target),
        _ => null,
    };
}
