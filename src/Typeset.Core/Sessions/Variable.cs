using Typeset.Core.Dialects;
using Typeset.Core.Execution;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions.Places;

namespace Typeset.Core.Sessions;

/// <summary>
/// A parameter as it was when the host asked for it. A nameref has its own attributes and its target's value.
/// </summary>
internal sealed class Variable : IItem
{
    private readonly string joiner;
    private string? text;
    private SavedVariable? saved;

    public Variable(ParameterPlace place, Parameter live)
    {
        ShellProcess process = place.Process;
        Place = place;
        Name = live.Name;
        Target = live.Has(Attributes.Reference) ? live.Text : null;
        HidesValue = live.HidesValue || (Target is not null && NameReferences.HolderOf(process, live).HidesValue);
        Value = ValueOf(process, live);
        ScopeLevel = live.Level;
        TiedTo = live.Tie?.PartnerOf(live).Name;
        Separator = live.Tie?.Separator;
        Kind = live.Kind;
        Attributes = live.Attributes;
        Width = live.Width;
        Origin = live.Origin;

        // The store keeps a float's precision where it keeps an integer's base.
        Base = Kind == ParameterKind.Float ? 0 : Math.Abs(live.Base);
        Precision = Kind == ParameterKind.Float ? live.Base : 0;
        Parameter = new Parameter(live.Slot, live.Home)
        {
            State = live.State with { Special = null, Traits = live.State.Traits & ~Traits.Companion },
        };

        Shell zsh = process.ShellOf(DialectName.Zsh);
        joiner = live.IsList || Value is Handle ? zsh.Expander.Joiner : " ";
        text = Value switch
        {
            null => "",
            string scalar => scalar,
            Handle => null,
            _ when live.Has(Attributes.Reference) =>
                Presentation.Expand(NameReferences.Follow(process, live)?.Parameter!, zsh.Options),
            _ => Presentation.Expand(Parameter, zsh.Options),
        };
    }

    /// <summary>What a subscript selects of a parameter.</summary>
    public Variable(ParameterPlace place, Parameter live, string name, Expanded selected)
        : this(place, live)
    {
        Name = name;
        Kind = selected.IsList ? ParameterKind.Array : ParameterKind.Scalar;
        text = selected.Join(joiner);
        Value = selected.Items is { } items
            ? new ListHandle(place.Process, live, new IndexedArray(items))
            : Handle.ValueIn(live, selected.Text);
    }

    /// <summary>Where it was found.</summary>
    public ParameterPlace Place { get; }

    public string Name { get; }

    /// <summary>
    /// A long, a double, a string, a <see cref="ListHandle"/> or a <see cref="MapHandle"/>; null if it has no value.
    /// </summary>
    public object? Value { get; }

    /// <summary>What <c>"$name"</c> gives. A list is joined only when this is read.</summary>
    public string Text => text ??= Texts.Join(joiner, Elements);

    public ParameterKind Kind { get; }

    public Attributes Attributes { get; }

    public int Base { get; }

    public int Precision { get; }

    public int Width { get; }

    public Origin Origin { get; }

    public int ScopeLevel { get; }

    public string? TiedTo { get; }

    public string? Separator { get; }

    /// <summary>What a reference names.</summary>
    public string? Target { get; }

    /// <summary>By its own attribute, or by that of its partner or its target.</summary>
    public bool HidesValue { get; }

    public bool IsSpecial => Parameter.IsSpecial;

    /// <summary>The parts of <c>${(t)name}</c>.</summary>
    public IReadOnlyList<string> TypeWords => field ??= Presentation.TypeWords(Parameter);

    /// <summary>A copy of the parameter that the store no longer changes.</summary>
    public Parameter Parameter { get; }

    /// <summary>The same, for what needs a whole parameter.</summary>
    public Parameter Whole => Name == Parameter.Name
        ? Parameter
        : throw TypesetException.About(Name, ErrorKind.InvalidSubscript, "an element has no declaration of its own");

    /// <summary>As it was at <see cref="Save"/>, unless the host changed it through <see cref="Value"/>.</summary>
    public SavedVariable Saved =>
        saved is null || Value is Handle { WasUsedToChange: true } ? SavedVariable.Of(Parameter) : saved;

    private IReadOnlyList<string> Elements =>
        Value is MapHandle map ? [.. map.Select(entry => entry.Value)] : (ListHandle)Value!;

    public static object? ValueOf(ShellProcess process, Parameter parameter) => parameter.Kind switch
    {
        _ when !parameter.IsSet => null,
        _ when parameter.Has(Attributes.Reference) => ValueOfTarget(process, parameter),
        ParameterKind.Integer => parameter.Integer,
        ParameterKind.Float => parameter.Float,
        ParameterKind.Array => new ListHandle(process, parameter, parameter.Items),
        ParameterKind.Association => new MapHandle(process, parameter, parameter.Entries),
        _ => Presentation.Expand(parameter, process.ShellOf(DialectName.Zsh).Options),
    };

    /// <summary>Copies a list's elements, which the store would otherwise go on changing in place.</summary>
    public void Save() => saved ??= Parameter.State.Content switch
    {
        _ when Value is not Handle || Name != Parameter.Name => null,
        IndexedArray items => SavedVariable.Of(Parameter) with { Value = items.Clone() },
        Association entries => SavedVariable.Of(Parameter) with { Value = new Association(entries) },
        _ => null,
    };

    private static object? ValueOfTarget(
        ShellProcess process, Parameter reference) => NameReferences.Follow(process, reference) switch
        {
            { Subscript: not null } element => NameReferences.ElementOf(process, reference, element),
            { Parameter: { } target } => ValueOf(process, target),
            _ => null,
        };
}
