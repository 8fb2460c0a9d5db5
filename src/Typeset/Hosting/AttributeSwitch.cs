using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;

namespace Typeset.Hosting;

/// <summary>A type or attribute under its PowerShell name, which is both a switch and an item property.</summary>
internal sealed class AttributeSwitch(string name, Attributes flag, ParameterKind? kind = null)
{
    public static readonly AttributeSwitch Integer = new(nameof(Integer), Attributes.None, ParameterKind.Integer);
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

    public bool IsType => kind is not null;

    private Attributes Flag { get; } = flag;

    public static string[] NamesOf(Attributes attributes) =>
        [.. All.Where(entry => (attributes & entry.Flag) != 0).Select(entry => entry.Name)];

    /// <summary>For a serialized variable, which has the value of a reference's target and not its name.</summary>
    public static Attributes FlagsOf(IEnumerable<string> names) => All
        .Where(entry => entry != Reference && names.Contains(entry.Name))
        .Aggregate(Attributes.None, (flags, entry) => flags | entry.Flag);

    public bool IsOn(Variable variable) =>
        kind is null
            ? (variable.Attributes & Flag) != 0
            : variable.Kind == kind && (variable.Attributes & Attributes.Scientific) == Flag;

    public Declaration Apply(Declaration declaration, bool on)
    {
        if (kind is null)
        {
            return on
                ? declaration with { On = declaration.On | Flag }
                : declaration with { Off = declaration.Off | Flag };
        }

        return on
            ? declaration with { Kind = kind, On = declaration.On | Flag }
            : declaration with { KindOff = kind, Off = declaration.Off | Flag };
    }
}
