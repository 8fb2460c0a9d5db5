namespace Typeset.Core.Parameters;

// Locals that start from the parameter that they hide.
internal sealed partial class ParameterStore
{
    /// <summary>
    /// At the top of the host's script file, an exported name is there already, as in a shell script.
    /// </summary>
    /// <returns>The new local; null if the declaration starts afresh.</returns>
    public Parameter? InheritExport(Slot slot, Traits traits = Traits.None)
    {
        if (Current.IsScriptFile is not { } isScriptFile || slot.Top is not { } outer)
        {
            return null;
        }

        Parameter exporter = outer is { IsSpecial: true, Tie: { } pair } ? pair.Scalar : outer;
        return ExportedText(exporter) is not null && isScriptFile() ? InheritValue(slot, traits) : null;
    }

    /// <summary>
    /// Adds a local with the outer parameter's text, exported if that was. A special stays what it is.
    /// </summary>
    /// <returns>Null if there is nothing to start from.</returns>
    public Parameter? InheritValue(Slot slot, Traits traits = Traits.None)
    {
        if (slot.Top is not { IsSet: true } outer || outer.Home == Current || outer.Scope.Order > Current.Order)
        {
            return null;
        }

        if (outer.IsSpecial)
        {
            return Localize(outer, Current);
        }

        if (outer.IsList || slot.In(Current) is not null)
        {
            return null;
        }

        using Attribution inherited = WritingAs(outer.Origin);
        Parameter local = Create(slot, Current, ParameterKind.Scalar, traits: traits);
        SetText(local, ExportedText(outer) ?? outer.Unpadded());
        ChangeAttributes(local, outer.Attributes & Attributes.Export);
        return local;
    }

    /// <summary>Adds a local with all that another parameter is but readonly. A pair is made local as a pair.</summary>
    public Parameter InheritAll(Parameter outer, Slot slot)
    {
        Parameter local = outer.Slot == slot ? Localize(outer, Current) : Copy(outer, slot, Current);
        if (!local.IsSpecial)
        {
            Parameter partner = local.Tie is { } tie ? Localize(tie.PartnerOf(local), Current) : local;
            ChangeAttributes(local, Attributes.None, Attributes.ReadOnly);
            ChangeAttributes(partner, Attributes.None, Attributes.ReadOnly);
        }

        return local;
    }
}
