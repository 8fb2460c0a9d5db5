namespace Typeset.Core.Parameters;

// Scopes, the bindings in them, and transactions.
internal sealed partial class ParameterStore
{
    private readonly List<Scope> scopes = [new()];

    public Scope Global => scopes[0];

    /// <summary>The live scopes, outermost first.</summary>
    public IReadOnlyList<Scope> Scopes => scopes;

    /// <summary>The scope that declarations are local to.</summary>
    public Scope Current { get => field ?? Global; set; }

    public bool InTransaction => journal.IsOpen;

    public Scope OpenScope(bool isTemporary = false)
    {
        Scope scope = new(isTemporary);
        scopes.Add(scope);
        Renumber(scopes.Count - 1);
        return scope;
    }

    /// <summary>Ends a scope, which need not be the innermost: the commands of a PowerShell pipeline end in any order.</summary>
    public void CloseScope(Scope scope)
    {
        if (scope.Order <= 0)
        {
            return;
        }

        for (Parameter? local = scope.LastLocal; local is not null; local = local.NextLocal)
        {
            if (local.Has(Traits.Companion) && local.Outer is { } shadowed)
            {
                journal.Edit(shadowed).Attributes = local.Attributes;
            }

            Unlink(local);
        }

        scopes.RemoveAt(scope.Order);
        Renumber(scope.Order);
        scope.Order = -1;
        scope.LastLocal = null;
    }

    /// <summary>Makes a live scope the innermost again.</summary>
    public void ResumeScope(Scope scope)
    {
        if (scope.Order <= 0 || scope.Order == scopes.Count - 1)
        {
            return;
        }

        scopes.RemoveAt(scope.Order);
        scopes.Add(scope);
        Renumber(scope.Order);
        for (Parameter? local = scope.LastLocal; local is not null; local = local.NextLocal)
        {
            if (Unlink(local))
            {
                Link(local);
            }
        }
    }

    /// <summary>Adds an empty parameter, to a scope that has none of that name.</summary>
    public Parameter Create(Slot slot, Scope scope, ParameterKind kind, Presence presence = Presence.Set, Traits traits = Traits.None)
    {
        Parameter parameter = new(slot.Epoch == Slot.Detached ? SlotOf(slot.Name) : slot, scope);
        ref ParameterState state = ref parameter.State;
        (state.Generation, state.Kind, state.Presence, state.Traits) = (journal.Generation, kind, presence, traits);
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

    /// <summary>Adds a local that is as special as the one it hides, with the same value. A built-in pair is made local as a pair.</summary>
    public Parameter Localize(Parameter special, Scope scope)
    {
        if (special.Scope == scope)
        {
            journal.Edit(special).Traits &= ~Traits.Companion;
            return special;
        }

        Parameter local = Shadow(special, scope);
        if (special.Tie is { } tie)
        {
            Parameter partner = tie.PartnerOf(special);
            Parameter companion = partner.Slot.Top == partner ? Shadow(partner, scope) : new Parameter(partner.Slot, scope) { State = partner.State };
            companion.State.Traits |= Traits.Companion;
            Tie localTie = local.IsList ? new(companion, local, tie.Separator) : new(local, companion, tie.Separator);
            local.State.Tie = companion.State.Tie = localTie;
            localTie.Array.State.Content = tie.Array.Items.Clone();
        }

        return local;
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

    public Transaction Begin() => new(journal.Begin(), Current, Current.LastLocal);

    public void Commit(Transaction transaction) => journal.Commit(transaction.Mark);

    public void Rollback(Transaction transaction)
    {
        journal.Rollback(transaction.Mark);
        transaction.Scope.LastLocal = transaction.LastLocal;
    }

    public IEnumerable<Slot> ChangedIn(Transaction transaction) => journal.ChangedSince(transaction.Mark).Distinct();

    /// <summary>Runs a change that either happens whole or, if it throws, not at all.</summary>
    public void Atomically(Action change)
    {
        Transaction transaction = Begin();
        try
        {
            change();
        }
        catch
        {
            Rollback(transaction);
            throw;
        }

        Commit(transaction);
    }

    private Parameter Shadow(Parameter original, Scope scope)
    {
        Parameter copy = Create(original.Slot, scope, ParameterKind.Scalar);
        copy.State = original.State with { Outer = copy.Outer, Generation = journal.Generation };
        copy.State.Traits &= ~(Traits.Companion | Traits.Unloaded);
        copy.State.Content = original.State.Content is GrowingText growing ? growing.ToString() : original.State.Content;
        MarkDirty(copy);
        return copy;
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

    public readonly record struct Transaction(Journal.Mark Mark, Scope Scope, Parameter? LastLocal);
}
