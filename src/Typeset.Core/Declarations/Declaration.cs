using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations;

internal enum Placement
{
    /// <summary>Local in a function, unless it is exported and GLOBAL_EXPORT is set.</summary>
    Default,
    Global,
    Local,
}

/// <summary>
/// A declaration from a cmdlet or the drive. It becomes the flags that <c>typeset</c> would be given.
/// </summary>
internal sealed record Declaration(string Name)
{
    public Operand? Value { get; init; }

    public bool Append { get; init; }

    public bool Prepend { get; init; }

    public bool Adds => Append || Prepend;

    public ParameterKind? Kind { get; init; }

    public ParameterKind? KindOff { get; init; }

    public Attributes On { get; init; }

    public Attributes Off { get; init; }

    /// <summary>For this and the other numbers, 0 takes away what was chosen.</summary>
    public int? Base { get; init; }

    public int? Precision { get; init; }

    public int? Width { get; init; }

    public Placement Placement { get; init; }

    public Flags ToFlags()
    {
        Letters on = AttributeLetters.Of(On)
            | (Kind is { } kind ? AttributeLetters.Of(kind, (On & Attributes.Scientific) != 0) : default);
        Letters off = AttributeLetters.Of(Off)
            | (KindOff is { } kindOff ? AttributeLetters.Of(kindOff, (Off & Attributes.Scientific) != 0) : default);
        Flags flags = new()
        {
            On = Placement == Placement.Global ? on.With('g') : on,
            Off = Placement == Placement.Local ? off.With('g') : off,
        };
        flags.SetNumberAfter('i', Base == 0 ? null : Base);
        flags.SetNumberAfter('E', Precision);
        flags.SetNumberAfter('F', Precision);
        flags.SetNumberAfter('L', Width);
        return flags;
    }
}

internal sealed record TieDeclaration(string Scalar, string Array)
{
    public string? Separator { get; init; }

    public Operand? Value { get; init; }

    public Attributes On { get; init; }

    public Attributes Off { get; init; }

    public Placement Placement { get; init; }

    public Flags ToFlags() => new Declaration(Scalar) { On = On, Off = Off, Placement = Placement }.ToFlags();
}
