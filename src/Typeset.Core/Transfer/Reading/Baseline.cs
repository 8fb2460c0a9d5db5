using Typeset.Core.Dialects;
using Typeset.Core.Execution;
using Typeset.Core.Options;
using Typeset.Core.Parameters;

namespace Typeset.Core.Transfer.Reading;

/// <summary>The parameters before an import: to tell its changes, and to keep those that it must not clobber.</summary>
internal sealed class Baseline
{
    private readonly Dictionary<Slot, Snapshot?> snapshots = [];
    private readonly HashSet<Slot> disturbed = [];
    private readonly ParameterStore store;
    private readonly NamesInUse? kept;
    private ParameterStore.Transaction? lastCheck;

    /// <param name="dialects">Those of the texts, each of which sees some parameters of its own.</param>
    public Baseline(ShellProcess process, IEnumerable<DialectName> dialects, NamesInUse? kept)
    {
        (store, this.kept) = (process.Store, kept);
        foreach (DialectName dialect in dialects.Prepend(DialectName.Zsh).Distinct())
        {
            process.Current = process.ShellOf(dialect);
            store.All().ForEach(parameter => snapshots[parameter.Slot] = Snapshot.Of(parameter));
        }
    }

    public bool Keeps(string name) => kept?.Has(name) == true;

    /// <summary>Null if the name had no parameter and has none.</summary>
    public ChangeKind? ChangeOf(Slot slot) => (Before(slot), Snapshot.Of(slot.Top)) switch
    {
        (null, null) => null,
        (null, _) => ChangeKind.Add,
        (_, null) => ChangeKind.Remove,
        var (old, now) => old.Matches(now) ? ChangeKind.Same : ChangeKind.Change,
    };

    /// <summary>Arithmetic and <c>${x:=v}</c> assign without asking, so a kept parameter gets its value back.</summary>
    public void RestoreKept()
    {
        if (kept is null)
        {
            return;
        }

        if (lastCheck is { } since)
        {
            disturbed.UnionWith(
                store.ChangedIn(since).Where(slot => !OwnedNames.IsUniversal(slot.Name) && kept.Has(slot.Name)));
        }

        // An empty transaction marks the place in the journal.
        lastCheck = store.Begin();
        store.Commit(lastCheck.Value);
        foreach (Slot slot in disturbed)
        {
            Before(slot)?.RestoreValue(store, slot.Top);
        }
    }

    private Snapshot? Before(Slot slot) => snapshots.TryGetValue(slot, out Snapshot? snapshot) ? snapshot : null;
}
