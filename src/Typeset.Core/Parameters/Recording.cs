namespace Typeset.Core.Parameters;

/// <summary>
/// What a script changes. Unlike a transaction it hides nothing from the host or the environment meanwhile. It notes
/// each name as it is at its first use, so it costs what the script uses and slows no write.
/// </summary>
internal sealed class Recording(bool willBeUndone)
{
    // Each name's parameters, innermost first.
    private readonly Dictionary<Slot, List<Snapshot>> noticed = [];

    /// <summary>By scope. It is filled at the end.</summary>
    public List<Change> Changes { get; } = [];

    /// <summary>What the names showed before and after, where that differs. It is filled at the end.</summary>
    public List<Change> Visible { get; } = [];

    /// <summary>The variables of the environment that it set directly.</summary>
    public Dictionary<string, (string? Before, string? After)> Variables { get; } = [];

    public void Notice(Slot slot)
    {
        if (!noticed.ContainsKey(slot) && !IsComputed(slot))
        {
            noticed[slot] = SnapshotsOf(slot);
            slot.Loans += willBeUndone ? 1 : 0;
        }
    }

    public void NoticeVariable(string name, string? before, string? after) =>
        Variables[name] = (Variables.TryGetValue(name, out var first) ? first.Before : before, after);

    /// <returns>The slots that it was ready to undo and did not change.</returns>
    public List<Slot> Finish()
    {
        List<Slot> unchanged = [];
        foreach (KeyValuePair<Slot, List<Snapshot>> entry in noticed)
        {
            if (!Compare(entry.Key, entry.Value, SnapshotsOf(entry.Key)) && willBeUndone)
            {
                unchanged.Add(entry.Key);
            }
        }

        noticed.Clear();
        return unchanged;
    }

    /// <summary>Makes it as if an earlier change, which is being undone, had never been.</summary>
    public void Forget(Change earlier)
    {
        int index = Changes.FindIndex(own => (own.Slot, own.Scope) == (earlier.Slot, earlier.Scope));
        if (index >= 0 && Changes[index] is var own)
        {
            Changes[index] = own with { Before = earlier.TakenFrom(own.Before), After = earlier.TakenFrom(own.After) };
        }
    }

    // Such a special has no value to put back.
    private static bool IsComputed(Slot slot) => slot.Top?.State.Special is { Load: not null, IsSteady: false };

    private static List<Snapshot> SnapshotsOf(Slot slot)
    {
        List<Snapshot> snapshots = [];
        for (Parameter? parameter = slot.Top; parameter is not null; parameter = parameter.Outer)
        {
            if (parameter.State.Special is { IsSteady: true, Load: { } load })
            {
                load(parameter);
            }

            snapshots.Add(Snapshot.Lasting(parameter));
        }

        return snapshots;
    }

    private static bool Differ(Snapshot? before, Snapshot? after) => !before?.Matches(after) ?? after is not null;

    private bool Compare(Slot slot, List<Snapshot> before, List<Snapshot> after)
    {
        if (IsComputed(slot))
        {
            return false;
        }

        int count = Changes.Count;
        foreach (Scope scope in before.Concat(after).Select(each => each.Parameter.Scope).Distinct())
        {
            Snapshot? old = before.Find(each => each.Parameter.Scope == scope);
            Snapshot? now = after.Find(each => each.Parameter.Scope == scope);
            if (Differ(old, now) || old!.State.Origin != now!.State.Origin)
            {
                Changes.Add(new(slot, scope, old, now));
            }
        }

        Snapshot? shown = before is [{ Exists: true } first, ..] ? first : null;
        Snapshot? shows = after is [{ Exists: true } last, ..] ? last : null;
        if (Differ(shown, shows))
        {
            Visible.Add(new(slot, (shows ?? shown)!.Parameter.Scope, shown, shows));
        }

        return Changes.Count > count;
    }
}
