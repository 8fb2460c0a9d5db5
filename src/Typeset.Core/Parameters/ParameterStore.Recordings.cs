namespace Typeset.Core.Parameters;

// Changes that are listed afterwards, or undone when a scope ends.
internal sealed partial class ParameterStore
{
    private readonly List<Recording> recordings = [];

    public Recording StartRecording(bool willBeUndone)
    {
        // Every name is then looked up anew, which is when a recording hears of it.
        BeginVisit();
        Recording recording = new(willBeUndone);
        recordings.Add(recording);
        return recording;
    }

    public void StopRecording(Recording recording)
    {
        recordings.Remove(recording);
        recording.Finish().ForEach(EndLoan);
    }

    /// <summary>Takes back what was recorded, readonly or not, and leaves what others have changed since.</summary>
    /// <param name="later">Recordings that began after it, and are still to be undone.</param>
    public void Undo(Recording recording, IReadOnlyList<Recording> later)
    {
        UndoVariables(recording, later);
        List<Slot> changed = [.. recording.Changes.Select(change => change.Slot).Distinct()];
        changed.FindAll(slot => !guestSlots.ContainsValue(slot)).ForEach(slot => SlotOf(slot.Name));

        // The halves of a pair share their value, so all is worked out before anything changes.
        List<(Change Change, Snapshot? Result)> results =
        [
            .. recording.Changes.Where(change => change.Scope.Order >= 0).Select(change => (
                change, change.TakenFrom(change.Slot.In(change.Scope) is { } now ? Snapshot.Lasting(now) : null))),
        ];
        results.ForEach(each => Install(each.Change.Slot, each.Change.Scope, each.Result));
        foreach (Snapshot result in results.Select(each => each.Result).OfType<Snapshot>())
        {
            Settle(result);
        }

        foreach (Recording other in later)
        {
            recording.Changes.ForEach(other.Forget);
        }

        changed.ForEach(EndLoan);
    }

    private void Notice(Slot slot)
    {
        foreach (Recording recording in recordings)
        {
            recording.Notice(slot);
            for (Parameter? parameter = slot.Top; parameter is not null; parameter = parameter.Outer)
            {
                if (parameter.Tie is { } tie)
                {
                    recording.Notice(tie.PartnerOf(parameter).Slot);
                }
            }
        }
    }

    private void UndoVariables(Recording recording, IReadOnlyList<Recording> later)
    {
        foreach (string name in recording.Variables.Keys)
        {
            (string? before, string? after) = recording.Variables[name];
            SetVariable(name, Reversal.OfValue(before, after, VariableOf(name)));
            if (later.FirstOrDefault(other => other.Variables.ContainsKey(name))?.Variables is { } next)
            {
                next[name] = (Reversal.OfValue(before, after, next[name].Before), next[name].After);
            }
        }
    }

    private void Install(Slot slot, Scope scope, Snapshot? wanted)
    {
        Parameter? present = slot.In(scope);
        if (present is not null && present != wanted?.Parameter)
        {
            Unlink(present);
        }

        if (wanted is not { Parameter: var parameter })
        {
            return;
        }

        ref ParameterState state = ref journal.Edit(parameter);
        state = wanted.State with
        {
            Content = Snapshot.CopyOf(wanted.State.Content, journal.Generation),
            Outer = state.Outer,
            Generation = state.Generation,
        };
        if (present != parameter)
        {
            Link(parameter);
            Enlist(parameter);
        }

        MarkDirty(parameter);
    }

    // A tie stands only if both of its halves came back.
    private void Settle(Snapshot installed)
    {
        Parameter parameter = installed.Parameter;
        if (parameter.Tie is { } tie && tie.PartnerOf(parameter).Tie != tie)
        {
            (parameter.State.Tie, parameter.State.Content) = (null, installed.Detached().State.Content);
        }
        else if (parameter.Tie?.Scalar is { } scalar)
        {
            journal.Edit(scalar).Content = null;
            MarkDirty(scalar);
        }

        parameter.State.Special?.Assigned?.Invoke(parameter);
    }

    private static void Enlist(Parameter parameter)
    {
        Scope scope = parameter.Scope;
        Parameter? listed = scope.LastLocal;
        while (listed is not null && listed != parameter)
        {
            listed = listed.NextLocal;
        }

        if (listed is null && scope.Order > 0)
        {
            (parameter.NextLocal, scope.LastLocal) = (scope.LastLocal, parameter);
        }
    }

    private void EndLoan(Slot slot)
    {
        slot.Loans--;
        if (slot is { IsBorrowed: true, IsDirty: false })
        {
            slot.IsDirty = true;
            dirty.Add(slot);
        }
    }
}
