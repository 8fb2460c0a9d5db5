using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Zsh;
using Typeset.Core.Parameters;

namespace Typeset.Core.Sessions;

// Putting a saved parameter back.
internal sealed partial class Session
{
    /// <summary>Restores it where the declaration would act, and applies that. Only that can lift readonly.</summary>
    public void Restore(SavedVariable saved, Declaration declaration, Caller caller, Scope? within = null)
    {
        using Visit visit = new(process, caller);
        ZshRequest request = new("typeset", declaration.ToFlags(), Zsh.Options);
        ZshRequest inPlace = new ZshRequest("typeset", default, Zsh.Options) with { IsLocal = request.IsLocal };
        Store.Atomically(() =>
        {
            Parameter? own = within is null ? null : Lookup(saved.Name, within);
            Parameter parameter = own ?? PlaceFor(saved, inPlace);
            Store.ChangeAttributes(parameter, Attributes.None, declaration.Off & Attributes.ReadOnly);
            Overwrite(parameter, saved);
            if (request.Selected.Any || request is not { Base: null, Width: null })
            {
                DeclareAtomically(parameter, Target.Named(saved.Name), request);
            }
        });
    }

    private Parameter PlaceFor(SavedVariable saved, ZshRequest request)
    {
        Slot slot = Store.SlotOf(saved.Name);
        Parameter? existing = ZshCommands.Declarer.Reused(slot, request);
        if (saved.TiedTo is { } partner && existing?.Tie is null && slot.Top is not { IsSpecial: true })
        {
            (Target own, Target other) = (Target.Named(saved.Name), Target.Named(partner));
            (Target scalar, Target array) = saved.Kind == ParameterKind.Array ? (other, own) : (own, other);
            ApplyTie(scalar, array, saved.Separator, request with { On = request.On.With('T') });
            return slot.Top!;
        }

        return existing
            ?? (request.IsLocal && slot.Top is { IsSpecial: true } ? Store.InheritValue(slot) : null)
            ?? ZshCommands.Declarer.Apply(null, Target.Named(saved.Name), request)!;
    }

    private void Overwrite(Parameter parameter, SavedVariable saved)
    {
        bool hasValue = saved.HasValueOf(parameter);
        if (!hasValue)
        {
            ParameterStore.GuardWrite(parameter);
        }

        if (parameter.Kind != saved.Kind)
        {
            Store.Reset(parameter, saved.Kind);
        }

        Attributes unlocked = saved.Attributes & ~Attributes.ReadOnly;
        Store.ChangeAttributes(parameter, unlocked, off: ~(unlocked | Attributes.ReadOnly));
        Store.SetBase(parameter, saved.Base);
        Store.SetWidth(parameter, saved.Width);
        if (!hasValue)
        {
            Fill(parameter, saved.Value);
        }

        Store.ChangeAttributes(parameter, saved.Attributes & Attributes.ReadOnly);
        if (saved.Value is not null)
        {
            Store.ExportAnew(parameter);
        }
    }

    private void Fill(Parameter parameter, object? value)
    {
        switch (value)
        {
            case IndexedArray items:
                Store.SetItems(parameter, items.Clone());
                break;
            case Association entries:
                Store.SetEntries(parameter, new Association(entries));
                break;
            case long integer:
                Store.SetInteger(parameter, integer);
                break;
            case double real:
                Store.SetFloat(parameter, real);
                break;
            case string text:
                Store.SetText(parameter, text);
                break;
            default:
                Store.Clear(parameter);
                Store.MarkValueless(parameter);
                break;
        }
    }
}
