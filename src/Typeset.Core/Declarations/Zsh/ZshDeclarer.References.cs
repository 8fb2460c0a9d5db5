using Typeset.Core.Parameters;

namespace Typeset.Core.Declarations.Zsh;

// typeset -n and +n, and other declarations of a name that is a reference.
internal sealed partial class ZshDeclarer
{
    private Parameter DeclareReference(Parameter? existing, in Target target, in ZshRequest request)
    {
        CheckName(target.Name, request);
        CheckMayBeReference(existing, target, request);
        string? text = target.Value?.AsText;
        bool wasLocked = existing?.Has(Attributes.ReadOnly) == true;
        bool converts = existing?.Has(Attributes.Reference) == false;
        if (wasLocked && !request.Off.Has('r') && (converts || text is not null))
        {
            throw ParameterStore.ReadOnlyError(target.Name);
        }

        string? old = existing is { IsSet: true, Kind: ParameterKind.Scalar } ? existing.Text : null;
        Presence presence = NewPresence(target, request);
        (Attributes on, Attributes off) = (request.AttributesOn, request.AttributesOff);
        Slot slot = store.SlotOf(target.Name);
        Scope scope = existing?.Scope ?? (request.IsLocal ? store.Current : slot.Top?.Scope ?? store.Global);
        store.Atomically(() =>
        {
            Parameter reference = slot.In(scope) ?? store.Create(slot, scope, ParameterKind.Scalar);
            if (existing is null || converts)
            {
                store.Reset(reference, ParameterKind.Scalar, assigner.SecrecyOf(reference));
            }

            store.ChangeAttributes(reference, on & ~Attributes.ReadOnly, off);

            // A readonly scalar is unlocked and converted first, so a value then goes to what it names.
            if (converts && wasLocked && text is not null)
            {
                assigner.References.Point(reference, old ?? "");
                assigner.Assign(reference, new TextOperand(text), append: false);
            }
            else if (existing is null || converts || text is not null)
            {
                assigner.References.Point(reference, text ?? old ?? "");
                store.MarkValueless(reference, old is null ? presence : Presence.Set);
            }
        });
        return Lock(slot.In(scope)!, on);
    }

    private static void CheckMayBeReference(Parameter? existing, in Target target, in ZshRequest request)
    {
        string? refusal = target switch
        {
            { Subscript: not null } => "reference variable cannot be an array",
            { Value.AsText: null } or { Append: true } => "inconsistent type for assignment",
            _ when existing is { IsSpecial: true } or { Tie: not null } => "can't change type to a named reference",
            _ => null,
        };
        if (refusal is not null)
        {
            throw request.Error(ErrorKind.InvalidReference, $"{target.Label}: {refusal}", target.Name);
        }
    }

    private Parameter? ApplyToReference(Parameter reference, Target target, ZshRequest request)
    {
        if (request.Off.Has('n'))
        {
            if (!request.Off.Has('r'))
            {
                ParameterStore.GuardWrite(reference);
            }

            store.ChangeAttributes(reference, Attributes.None, Attributes.Reference | Attributes.Upper);
            return Change(reference, target, request);
        }

        Referent referent = assigner.References.Follow(reference);
        if (referent is not { IsPlaceholder: false, Subscript: null })
        {
            Assign(reference, request.Selected.Any ? throw NoAttributes(reference) : target.Value, target.Append);
            return null;
        }

        target = target with { Name = referent.Name };
        return referent.Parameter switch
        {
            null => Apply(null, target, request),
            { IsSet: true } or { IsSpecial: true } => Change(referent.Parameter, target, request),
            var valueless => store.Revealing(valueless, () =>
                Create(valueless.Slot, target, request with { IsLocal = false })),
        };

        TypesetException NoAttributes(Parameter named) => request.Error(
            ErrorKind.InvalidReference,
            $"{named.Name}: can't change attributes through a reference to an element or to nothing",
            named.Name);
    }
}
