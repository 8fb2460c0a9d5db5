using Typeset.Core.Dialects;
using Typeset.Core.Execution;
using Typeset.Core.Execution.State;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;

namespace Typeset.Core.Transfer.Reading;

/// <summary>
/// One import, as a transaction. Make it within a visit that has the log for its host.
/// </summary>
/// <param name="given">The attributes for all that it names: export, and a hidden value.</param>
/// <param name="kept">The names to leave as they are, if any.</param>
internal sealed class Importer(ShellProcess process, ImportLog log, Attributes given, NamesInUse? kept)
{
    private readonly ParameterStore store = process.Store;
    private readonly bool exportsAll = (given & Attributes.Export) != 0;
    private readonly Outsiders outsiders = new(process.Store);

    /// <summary>What the texts declare or assign by name, in order, some more than once.</summary>
    private readonly List<Slot> named = [];

    public List<ImportChange> Run(IReadOnlyList<Source> sources, bool isDryRun)
    {
        Baseline baseline = new(process, sources.Select(source => source.Dialect), kept);
        ParameterStore.Transaction transaction = store.Begin();
        List<ImportChange> changes;
        bool keeps = false;
        try
        {
            baseline.RestoreKept();
            foreach (Source source in sources)
            {
                ReadConfined(source, baseline);
            }

            process.Current = process.ShellOf(DialectName.Zsh);
            if (given != Attributes.None)
            {
                named.Union(store.ChangedIn(transaction).Where(IsUsers)).ToList().ForEach(Mark);
            }

            changes = Changes(baseline, transaction);
            keeps = !isDryRun;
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
        }

        if (keeps)
        {
            outsiders.Deliver();
        }

        return changes;
    }

    // A test of a pattern or a use of RANDOM changes parameters that the text never meant to set.
    private static bool IsUsers(Slot slot) => !OwnedNames.Has(DialectName.Zsh, slot.Name)
        && slot.Name is not ("MATCH" or "MBEGIN" or "MEND" or "match" or "mbegin" or "mend" or "BASH_REMATCH");

    private static bool IsOfGrammar(TypesetException error) => error.Kind
        is ErrorKind.NotData or ErrorKind.InvalidSyntax or ErrorKind.InvalidSubstitution or ErrorKind.InvalidName;

    // The text means the same whatever options the session has set, and leaves nothing behind but parameters.
    private void ReadConfined(Source source, Baseline baseline)
    {
        Shell shell = process.Current = process.ShellOf(source.Dialect);
        IPlatform unconfined = process.Platform;
        Inheritance before = process.Inheritance;
        using DataOnly dataOnly = new(shell.Expander);
        try
        {
            (process.HostCall.Platform, process.State.Traps) = (Confined.WithoutEffects(unconfined), null);
            shell.Options.State = new ShellOptions(shell.Options.Dialect).State;

            // In the host's frame each operand would be a transaction, and copy a whole array to add one element.
            process.Call.Frame = new Frame(FrameKind.Source, "import", "import", process.Call.Frame, 0);
            process.Call.Site = source.Path is { } path ? process.SiteOf(path) : process.Call.Site;
            Read(source, shell, baseline);
        }
        finally
        {
            (process.HostCall.Platform, process.Inheritance) = (unconfined, before);
        }
    }

    private void Read(Source source, Shell shell, Baseline baseline)
    {
        bool isShell = source.Format == TextFormat.Shell;
        Admission admission = new(shell, log, baseline, source.IsExport) { IsForPrograms = exportsAll && !isShell };
        log.Start(source);
        try
        {
            if (isShell)
            {
                Loader loader = new(shell, log, admission);
                new DataReader(shell, log, loader, new Ambiguities(shell, log, source)).Read(source.Text);
            }
            else
            {
                new PairLoader(shell, log, admission, outsiders, exportsAll).Read(source);
            }
        }
        catch (TypesetException error) when (source.Misfit is not null && IsOfGrammar(error))
        {
            log.Check(source.Misfit);
            throw;
        }

        named.AddRange(admission.Loaded.Select(store.SlotOf));
    }

    private void Mark(Slot slot)
    {
        if (slot.Top is { Exists: true } parameter)
        {
            Parameter exported = parameter.Tie?.Scalar ?? parameter;
            store.ChangeAttributes(exported, given);
            store.ReleaseExport(exported);
        }
    }

    private List<ImportChange> Changes(Baseline baseline, ParameterStore.Transaction transaction)
    {
        HashSet<Slot> isNamed = [.. named];
        List<ImportChange> changes = [];
        foreach (Slot slot in named.Union(store.ChangedIn(transaction)).ToList())
        {
            if (baseline.ChangeOf(slot) is { } kind && (kind != ChangeKind.Same || isNamed.Contains(slot)))
            {
                changes.Add(new(slot.Name, kind) { IsHidden = store.SlotOf(slot.Name) != slot });
            }
        }

        HashSet<string> listed = [.. changes.Select(change => change.Name)];
        return [.. changes, .. outsiders.Changes.Where(change => !listed.Contains(change.Name))];
    }
}
