namespace Typeset.Core.Parameters;

// Scopes, and the bindings in them.
internal sealed partial class ParameterStore
{
    private readonly List<Scope> scopes = [new()];

    public Scope Global => scopes[0];

    /// <summary>The live scopes, outermost first.</summary>
    public IReadOnlyList<Scope> Scopes => scopes;

    /// <summary>The scope that declarations are local to.</summary>
    public Scope Current { get => field ?? Global; set; }

    public Scope OpenScope(bool isTemporary = false)
    {
        Scope scope = new(Global, isTemporary);
        scopes.Add(scope);
        Renumber(scopes.Count - 1);
        if (!isTemporary && Current.Privates is { } privates)
        {
            HidePrivates(privates, scope);
        }

        return scope;
    }

    /// <summary>
    /// Ends a scope, which need not be the innermost: the commands of a PowerShell pipeline end in any order.
    /// </summary>
    public void CloseScope(Scope scope)
    {
        scope.Closing?.Invoke();
        SuspendScope(scope);
        for (Parameter? local = scope.LastLocal; local is not null; local = local.NextLocal)
        {
            bool uncovers = local.Outer is { } outer
                && (outer.Base != 0 || outer.Has(Traits.Special | Traits.ExportIsFrozen));
            if (uncovers || local.Tie is not null)
            {
                End(local);
            }
        }

        (scope.LastLocal, scope.Closing) = (null, null);
    }

    /// <summary>Takes a scope's locals out of sight, and keeps them for <see cref="ResumeScope"/>.</summary>
    public void SuspendScope(Scope scope)
    {
        if (scope.Order <= 0)
        {
            return;
        }

        Parameter? linked = null;
        for (Parameter? local = scope.LastLocal, next; local is not null; local = next)
        {
            next = local.NextLocal;
            if (local.Has(Traits.Companion))
            {
                HandBack(local);
            }

            if (Unlink(local))
            {
                (local.NextLocal, linked) = (linked, local);
            }
        }

        scopes.RemoveAt(scope.Order);
        Renumber(scope.Order);
        (scope.Order, scope.LastLocal) = (-1, linked);
    }

    /// <summary>Suspends every scope but the global one, and gives them outermost first.</summary>
    public List<Scope> HideLocals()
    {
        // Listing the store first gives the locals what the host has written to the environment in their sight.
        List<Scope> locals = [.. scopes.Skip(1)];
        if (locals.Count > 0)
        {
            RefreshAll();
        }

        Enumerable.Reverse(locals).ToList().ForEach(SuspendScope);
        return locals;
    }

    /// <summary>Makes a live or suspended scope the innermost.</summary>
    public void ResumeScope(Scope scope)
    {
        if (scope.Order == 0 || scope.Order == scopes.Count - 1)
        {
            return;
        }

        SuspendScope(scope);
        scopes.Add(scope);
        Renumber(scopes.Count - 1);
        for (Parameter? local = scope.LastLocal; local is not null; local = local.NextLocal)
        {
            // The environment's changes meanwhile belong to the outer parameter. Asking also revives a pruned slot.
            local.Slot = SlotOf(local.Name);
            Link(local);
            if (local.Has(Traits.Companion) && local.Outer is { } shadowed)
            {
                (local.State.Attributes, local.State.Width) = (shadowed.Attributes, shadowed.Width);
                MarkDirty(local);
            }
        }
    }

    /// <summary>Adds an empty parameter, to a scope that has none of that name.</summary>
    public Parameter Create(
        Slot slot, Scope scope, ParameterKind kind, Presence presence = Presence.Set, Traits traits = Traits.None)
    {
        Parameter parameter = new(slot.Epoch == Slot.Detached ? SlotOf(slot.Name) : slot, scope);
        ref ParameterState state = ref parameter.State;
        (state.Generation, state.Kind, state.Presence, state.Traits) = (journal.Generation, kind, presence, traits);
        state.Origin = writer.Here;
        if (parameter.IsList)
        {
            state.Empty();
        }

        Link(parameter);
        if (scope.Order > 0)
        {
            (parameter.NextLocal, scope.LastLocal) = (scope.LastLocal, parameter);
        }

        return parameter;
    }

    /// <summary>Takes a parameter away altogether, so that an outer one of that name shows.</summary>
    public void Remove(Parameter parameter)
    {
        GuardWrite(parameter);
        if (parameter.IsSpecial || parameter.Tie is not null)
        {
            Unset(parameter);
        }
        else
        {
            Unlink(parameter);
        }
    }

    /// <summary>Takes a binding away with no regard to what it is, to make room for another.</summary>
    public void Detach(Parameter parameter) => Unlink(parameter);

    /// <summary>Adds an ordinary parameter with another's type, attributes and value.</summary>
    public Parameter Copy(Parameter original, Slot slot, Scope scope)
    {
        object content = original.Kind switch
        {
            ParameterKind.Array => original.Items.Clone(),
            ParameterKind.Association => new Association(original.Entries),
            _ => original.Text,
        };
        Parameter copy = Create(slot, scope, ParameterKind.Scalar);
        copy.State = original.State with { Content = content, Outer = copy.Outer, Generation = journal.Generation };
        (copy.State.Tie, copy.State.Special) = (null, null);
        copy.State.Traits &= Traits.ShowsOuterExport | Traits.ExportsList | Traits.CasedOnAssignment;
        MarkDirty(copy);
        return copy;
    }

    // What the end of a local does beyond taking it out of sight.
    private void End(Parameter local)
    {
        if (local.Outer is { } outer)
        {
            Uncover(outer, local);
        }

        if (local is { Tie: { } tie, IsSpecial: false }
            && tie.PartnerOf(local) is { } partner
            && partner.Scope != local.Scope)
        {
            Discard(partner);
        }
    }

    private void Renumber(int from)
    {
        for (int i = from; i < scopes.Count; i++)
        {
            scopes[i].Order = i;
            scopes[i].Level = scopes[i - 1].Level + (scopes[i].IsTemporary ? 0 : 1);
        }
    }

    private void Link(Parameter parameter)
    {
        Parameter? inner = null;
        Parameter? outer = parameter.Slot.Top;
        while (outer is not null && outer.Scope.Order > parameter.Scope.Order)
        {
            (inner, outer) = (outer, outer.Outer);
        }

        journal.Edit(parameter).Outer = outer;
        Attach(parameter, inner, parameter);
    }

    private bool Unlink(Parameter parameter)
    {
        Parameter? inner = null;
        for (Parameter? link = parameter.Slot.Top; link != parameter; (inner, link) = (link, link.Outer))
        {
            if (link is null)
            {
                return false;
            }
        }

        Attach(parameter, inner, parameter.Outer);
        return true;
    }

    private void Attach(Parameter moved, Parameter? inner, Parameter? next)
    {
        if (inner is null)
        {
            journal.SetTop(moved.Slot, next);
        }
        else
        {
            journal.Edit(inner).Outer = next;
        }

        MarkDirty(moved);
    }
}
