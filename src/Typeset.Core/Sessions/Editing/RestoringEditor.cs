using Typeset.Core.Declarations;
using Typeset.Core.Declarations.Zsh;
using Typeset.Core.Execution;
using Typeset.Core.Parameters;

namespace Typeset.Core.Sessions.Editing;

/// <summary>Puts a parameter back as it was read.</summary>
internal sealed class RestoringEditor(ShellProcess process) : Editor(process)
{
    /// <param name="own">The parameter to overwrite; null where zsh's rules choose one, or make one.</param>
    public void Restore(SavedVariable saved, Declaration declaration, Parameter? own)
    {
        ZshRequest request = RequestOf(declaration.ToFlags());
        Store.Atomically(() =>
        {
            Parameter parameter = own ?? PlaceFor(saved, RequestOf(default) with { IsLocal = request.IsLocal });
            Store.ChangeAttributes(parameter, Attributes.None, declaration.Off & Attributes.ReadOnly);
            Overwrite(parameter, saved);
            if (request.Selected.Any || request is not { Base: null, Width: null })
            {
                new DeclarationEditor(Process).Declare(declaration with { Name = saved.Name }, parameter);
            }
        });
    }

    private Parameter PlaceFor(SavedVariable saved, ZshRequest request)
    {
        Slot slot = Store.SlotOf(saved.Name);
        Parameter? existing = Commands.Declarer.Reused(slot, request);
        if (saved.TiedTo is { } partner && existing?.Tie is null && slot.Top is not { IsSpecial: true })
        {
            (Target own, Target other) = (Target.Named(saved.Name), Target.Named(partner));
            (Target scalar, Target array) = saved.Kind == ParameterKind.Array ? (other, own) : (own, other);
            new TieEditor(Process).Apply(scalar, array, saved.Separator, request);
            return slot.Top!;
        }

        return existing
            ?? (request.IsLocal && slot.Top is { IsSpecial: true } ? Store.InheritValue(slot) : null)
            ?? Commands.Declarer.Apply(null, Target.Named(saved.Name), request)!;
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
