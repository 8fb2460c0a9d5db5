using Typeset.Core.Dialects;
using Typeset.Core.Execution;
using Typeset.Core.Execution.State;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;

namespace Typeset.Core.Transfer.Reading;

/// <summary>One import, as a transaction on the global scope. Make it within a visit that has the log for its host.</summary>
internal sealed class Importer(Shell shell, ImportLog log, bool isExport, bool isEnvFile)
{
    private readonly ShellProcess process = shell.Process;
    private readonly ParameterStore store = shell.Store;
    private readonly Admission admission = new(shell, log, isExport);

    public List<ImportChange> Run(string text, bool exportsAll, bool isDryRun)
    {
        List<Scope> locals = HideLocals();
        Dictionary<Slot, Snapshot?> before = TakeSnapshots();
        ParameterStore.Transaction transaction = store.Begin();
        bool keeps = false;
        try
        {
            ReadConfined(text);
            if (exportsAll)
            {
                admission.Loaded.ForEach(Export);
            }

            List<ImportChange> changes = Changes(before, transaction);
            keeps = !isDryRun;
            return changes;
        }
        catch (TypesetException error)
        {
            throw log.Reword(error);
        }
        catch (OutOfMemoryException)
        {
            throw log.Error(ErrorKind.LimitExceeded, "limit exceeded: available memory");
        }
        finally
        {
            (keeps ? store.Commit : (Action<ParameterStore.Transaction>)store.Rollback)(transaction);
            locals.ForEach(store.ResumeScope);
        }
    }

    private static ChangeKind Compare(Snapshot? old, Snapshot? now) => (old, now) switch
    {
        (null, _) => ChangeKind.Add,
        (_, null) => ChangeKind.Remove,
        _ => old.Matches(now) ? ChangeKind.Same : ChangeKind.Change,
    };

    // Listing the store first gives the locals what the host has written to the environment in their sight.
    private List<Scope> HideLocals()
    {
        List<Scope> locals = [.. store.Scopes.Skip(1)];
        if (locals.Count > 0)
        {
            store.All();
        }

        Enumerable.Reverse(locals).ToList().ForEach(store.SuspendScope);
        return locals;
    }

    private Dictionary<Slot, Snapshot?> TakeSnapshots()
    {
        Dictionary<Slot, Snapshot?> snapshots = [];
        foreach (Shell view in new[] { process.ShellOf(DialectName.Zsh), shell }.Distinct())
        {
            process.Current = view;
            store.All().ForEach(parameter => snapshots[parameter.Slot] = Snapshot.Of(parameter));
        }

        return snapshots;
    }

    // The text means the same whatever options the session has set, and leaves nothing behind but parameters.
    private void ReadConfined(string text)
    {
        IPlatform unconfined = process.Platform;
        Inheritance before = process.Inheritance;
        using DataOnly dataOnly = new(shell.Expander);
        try
        {
            (process.HostCall.Platform, process.State.Traps) = (Confined.WithoutEffects(unconfined), null);
            shell.Options.State = new ShellOptions(shell.Options.Dialect).State;

            // In the host's frame each operand would be a transaction, and copy a whole array to add one element.
            process.Call.Frame = new Frame(FrameKind.Source, "import", "import", process.Call.Frame, 0);
            new DataReader(shell, log, new Loader(shell, log, admission), new Ambiguities(shell, log, isEnvFile)).Read(text);
        }
        finally
        {
            (process.HostCall.Platform, process.Inheritance) = (unconfined, before);
        }
    }

    private void Export(string name)
    {
        if (store.Find(name) is { } parameter)
        {
            Parameter exported = parameter.Tie?.Scalar ?? parameter;
            store.ChangeAttributes(exported, Attributes.Export);
            store.ReleaseExport(exported);
        }
    }

    private List<ImportChange> Changes(Dictionary<Slot, Snapshot?> before, ParameterStore.Transaction transaction)
    {
        List<Slot> named = [.. admission.Loaded.Select(store.SlotOf).Distinct()];
        List<ImportChange> changes = [];
        foreach ((Slot slot, int position) in named.Union(store.ChangedIn(transaction)).Select((slot, position) => (slot, position)))
        {
            (Snapshot? old, Snapshot? now) = (before.TryGetValue(slot, out Snapshot? snapshot) ? snapshot : null, Snapshot.Of(slot.Top));
            ChangeKind kind = Compare(old, now);
            if ((old ?? now) is not null && (kind != ChangeKind.Same || position < named.Count))
            {
                changes.Add(new(slot.Name, kind) { IsHidden = admission.IsHidden(slot.Name) && store.SlotOf(slot.Name) == slot });
            }
        }

        return changes;
    }
}
