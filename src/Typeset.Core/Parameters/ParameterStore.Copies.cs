using Typeset.Core.Platform;

namespace Typeset.Core.Parameters;

// A store for a subshell that runs beside its parent, and so can share nothing that changes.
internal sealed partial class ParameterStore
{
    /// <summary>The environment as this store sees it, for a copy to have as its own.</summary>
    public IEnvironment CopyEnvironment()
    {
        RefreshAll();
        return MemoryEnvironment.CopyOf(snapshot!);
    }

    /// <summary>Fills this new store with all that another has now, open transactions included.</summary>
    /// <param name="ownCatalog">Gives this store's counterpart of one of the other's guests.</param>
    public void CopyFrom(ParameterStore source, Func<IParameterCatalog, IParameterCatalog> ownCatalog)
    {
        Copier copier = new(this);
        foreach (Scope scope in source.scopes)
        {
            copier.Scopes[scope] = scope == source.Global ? Global : OpenScope(scope.IsTemporary);
            copier.Scopes[scope].Owner = scope.Owner;
        }

        foreach (KeyValuePair<string, Slot> entry in source.slots)
        {
            slots[entry.Key] = copier.Add(entry.Value, catalog);
        }

        foreach (KeyValuePair<(IParameterCatalog Guest, string Name), Slot> entry in source.guestSlots)
        {
            IParameterCatalog guest = ownCatalog(entry.Key.Guest);
            guestSlots[(guest, entry.Key.Name)] = copier.Add(entry.Value, guest);
        }

        copier.Fill();
        Current = copier.ScopeFor(source.Current);
        snapshot = (MemoryEnvironment)environment;
    }

    private sealed class Copier(ParameterStore store)
    {
        private readonly Dictionary<Slot, (Slot Copy, IParameterCatalog Catalog)> slots = [];
        private readonly Dictionary<Parameter, Parameter> parameters = [];
        private readonly Dictionary<Tie, Tie> ties = [];

        public Dictionary<Scope, Scope> Scopes { get; } = [];

        public Scope ScopeFor(Scope scope) => Scopes.TryGetValue(scope, out Scope? copy) ? copy : store.Global;

        public Slot Add(Slot slot, IParameterCatalog catalog)
        {
            Slot copy = new(slot.Name) { Epoch = store.epoch, Mirrored = slot.Mirrored, IsBuiltIn = slot.IsBuiltIn };
            slots[slot] = (copy, catalog);
            return copy;
        }

        public void Fill()
        {
            foreach (KeyValuePair<Slot, (Slot Copy, IParameterCatalog Catalog)> entry in slots)
            {
                entry.Value.Copy.Top = entry.Key.Top is { } top ? CopyOf(top) : null;
            }
        }

        private Parameter CopyOf(Parameter original)
        {
            if (parameters.TryGetValue(original, out Parameter? copy))
            {
                return copy;
            }

            (Slot slot, IParameterCatalog catalog) = slots[original.Slot];
            parameters[original] = copy = new(slot, ScopeFor(original.Scope));
            copy.State = original.State with
            {
                Generation = 0,
                Content = ContentOf(original.State.Content),
                Special = original.State.Special is { } special
                    ? special.CopyInto?.Invoke(store) ?? NewSpecial(slot, catalog)
                    : null,
                Outer = original.Outer is { } outer ? CopyOf(outer) : null,
                Tie = original.Tie is { } tie ? CopyOf(tie) : null,
            };
            if (copy.Has(Traits.Private))
            {
                (copy.Scope.Privates ??= []).Add(copy);
            }

            return copy;
        }

        private Tie CopyOf(Tie tie)
        {
            Tie made = new(CopyOf(tie.Scalar), CopyOf(tie.Array), tie.Separator);
            return ties.TryGetValue(tie, out Tie? earlier) ? earlier : ties[tie] = made;
        }

        private object? ContentOf(object? content) => content switch
        {
            BoundName name => name with
            {
                Anchor = name.LiveAnchor is { Scope.Order: > 0 } anchor ? CopyOf(anchor) : null,
            },
            IndexedArray items => items.Share(),
            Association entries => new Association(entries),
            _ => content?.ToString(),
        };

        // A special's behaviour is bound to its process.
        private Special? NewSpecial(Slot slot, IParameterCatalog catalog)
        {
            Parameter fresh = new(slot, store.Global);
            catalog.Define(fresh);
            return fresh.State.Special;
        }
    }
}
