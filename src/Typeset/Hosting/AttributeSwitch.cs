using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;

namespace Typeset.Hosting;

/// <summary>A type or attribute under its PowerShell name, which is both a switch and an item property.</summary>
internal sealed class AttributeSwitch(string name, Attributes flag, ParameterKind? kind = null)
{
    public static readonly AttributeSwitch Integer = new(nameof(Integer), Attributes.Arithmetic, ParameterKind.Integer);
    public static readonly AttributeSwitch Float = new(nameof(Float), Attributes.None, ParameterKind.Float);
    public static readonly AttributeSwitch Scientific =
        new(nameof(Scientific), Attributes.Scientific, ParameterKind.Float);
    public static readonly AttributeSwitch Array = new(nameof(Array), Attributes.None, ParameterKind.Array);
    public static readonly AttributeSwitch Associative =
        new(nameof(Associative), Attributes.None, ParameterKind.Association);
    public static readonly AttributeSwitch LeftJustify = new(nameof(LeftJustify), Attributes.LeftJustify);
    public static readonly AttributeSwitch RightJustify = new(nameof(RightJustify), Attributes.RightJustify);
    public static readonly AttributeSwitch ZeroFill = new(nameof(ZeroFill), Attributes.ZeroFill);
    public static readonly AttributeSwitch Lower = new(nameof(Lower), Attributes.Lower);
    public static readonly AttributeSwitch Upper = new(nameof(Upper), Attributes.Upper);
    public static readonly AttributeSwitch Unique = new(nameof(Unique), Attributes.Unique);
    public static readonly AttributeSwitch ReadOnly = new(nameof(ReadOnly), Attributes.ReadOnly);
    public static readonly AttributeSwitch Export = new(nameof(Export), Attributes.Export);
    public static readonly AttributeSwitch Tag = new(nameof(Tag), Attributes.Tag);
    public static readonly AttributeSwitch Hide = new(nameof(Hide), Attributes.Hide);
    public static readonly AttributeSwitch HideValue = new(nameof(HideValue), Attributes.HideValue);
    public static readonly AttributeSwitch Reference = new(nameof(Reference), Attributes.Reference);

    public static readonly IReadOnlyList<AttributeSwitch> All =
    [
        Integer, Float, Scientific, Array, Associative, LeftJustify, RightJustify, ZeroFill,
        Lower, Upper, Unique, ReadOnly, Export, Tag, Hide, HideValue, Reference,
    ];

    public string Name { get; } = name;

    private Attributes Flag { get; } = flag;

    private ParameterKind? Kind { get; } = kind;

    public static string[] NamesOf(Attributes attributes) =>
        [.. All.Where(entry => (attributes & entry.Flag) != 0).Select(entry => entry.Name)];

    public static Attributes FlagsOf(IEnumerable<string> names) => All
        .Where(entry => names.Contains(entry.Name))
        .Aggregate(Attributes.None, (flags, entry) => flags | entry.Flag);

    /// <summary>Whether the two ask for what no parameter can be at once.</summary>
    public bool Excludes(AttributeSwitch other) => Kind is not null && other.Kind is not null
        ? !(this == Integer && other.Kind >= ParameterKind.Array) && !(other == Integer && Kind >= ParameterKind.Array)
        : (Flag | other.Flag)
            is (Attributes.Lower | Attributes.Upper) or (Attributes.LeftJustify | Attributes.RightJustify);

    public bool IsOn(Variable variable) => this == Integer
        ? variable.Kind == Kind || (variable.Attributes & Flag) != 0
        : Kind is null ? (variable.Attributes & Flag) != 0
        : variable.Kind == Kind && (variable.Attributes & Attributes.Scientific) == Flag;

    public Declaration Apply(Declaration declaration, bool on)
    {
        if (!on)
        {
            return declaration with { KindOff = Kind ?? declaration.KindOff, Off = declaration.Off | Flag };
        }

        // -Integer is a type alone, and an attribute beside a list's type. Zeros are a way to justify on the right.
        ParameterKind?[] kinds = [declaration.Kind, Kind];
        var isIntegerList = kinds.Contains(ParameterKind.Integer) && kinds.Max() >= ParameterKind.Array;
        var flags = declaration.On | (isIntegerList ? Attributes.Arithmetic : Flag & ~Attributes.Arithmetic);
        return declaration with
        {
            Kind = kinds.Max(),
            On = (flags & Attributes.ZeroFill) != 0 ? flags & ~Attributes.RightJustify : flags,
        };
    }
}
