using Typeset.Core.Declarations;
using Typeset.Core.Parameters;

namespace Typeset.Taking;

/// <summary>Where a value is going, as far as its meaning depends on that.</summary>
/// <param name="Holder">The parameter of that name now, which a new local may yet hide.</param>
internal readonly record struct Receiver(string Name, Parameter? Holder)
{
    /// <summary>The declaration that the value comes with, if any.</summary>
    public Declaration? Asked { get; init; }

    /// <summary>The value is for some of the elements, and not for the whole.</summary>
    public bool IsPart { get; init; }

    public bool IsTied { get => field || Holder?.Tie is not null; init; }

    /// <summary>The value is for a new local or for a reference's name, so the holder's type does not count.</summary>
    public bool PassesHolder { get; init; }

    public ParameterKind? Kind => Asked?.Kind ?? (PassesHolder ? null : Holder?.Kind);

    public bool HoldsNumbers => Kind is ParameterKind.Integer or ParameterKind.Float || Gets(Attributes.Arithmetic)
        || (!PassesHolder && Asked?.Kind is null && Holder is { HoldsNumbers: true });

    public bool Adds => Asked?.Adds == true;

    public bool HidesValue => Gets(Attributes.HideValue)
        || (!PassesHolder && Holder?.HidesValue == true && Asked?.Off.HasFlag(Attributes.HideValue) != true);

    public bool Gets(Attributes attribute) => ((Asked?.On ?? Attributes.None) & attribute) != 0;
}
