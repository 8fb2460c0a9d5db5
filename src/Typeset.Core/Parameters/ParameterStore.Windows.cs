using Typeset.Core.Platform;

namespace Typeset.Core.Parameters;

// Windows' environment ignores case and the store does not, so several parameters may stand for one variable.
internal sealed partial class ParameterStore
{
    // The upper-case names that stand for an inherited variable, as PROGRAMFILES does for ProgramFiles.
    private readonly Dictionary<string, string> spellings = [];

    private string ListSeparator => environment.HasWindowsRules ? ";" : ":";

    /// <summary>What a tie is made with when none is named.</summary>
    public string SeparatorFor(string? value) =>
        environment.HasWindowsRules && value is not null && FolderLists.IsOne(value) ? ";" : ":";

    /// <summary>The folders of a built-in list, such as <c>PATH</c>.</summary>
    public IEnumerable<string> FoldersIn(string list) => FolderLists.FoldersIn(list, environment.HasWindowsRules);

    private bool IsFolderList(Tie? tie) =>
        tie is { Separator: ";", Scalar.IsSpecial: true } && environment.HasWindowsRules;

    private void DropOtherSpellings(Parameter array, IndexedArray items)
    {
        if (IsFolderList(array.Tie))
        {
            items.Splice(0, items.Count, [.. items.GroupBy(FolderLists.IdentityOf).Select(same => same.First())]);
        }
    }

    private string? SpellingOnWindows(string name)
    {
        // Windows spells its list variables in any case, and Path is the usual one.
        string upper = name.ToUpperInvariant();
        if (name != upper)
        {
            return catalog.PartnerOf(name) is null && catalog.PartnerOf(upper) is not null ? upper : null;
        }

        if (spellings.TryGetValue(name, out string? known) || catalog.Has(name))
        {
            return known;
        }

        return HeldSpelling(name) is { } held
            && held != name
            && !(slots.TryGetValue(held, out Slot? own) && own.WasWritten)
            ? spellings[name] = held
            : null;
    }

    private string? HeldSpelling(string name) => environment.Get(name) is null
        ? null
        : environment.All().FirstOrDefault(entry => entry.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Key;

    private bool IsAnotherSpelling(Slot slot) =>
        environment.HasWindowsRules && slot is { Mirrored: null, IsBuiltIn: false }
        && HeldSpelling(slot.Name) is { } held && held != slot.Name;

    // Windows sets no HOME, and every profile builds on it.
    private string? DefaultOnWindows(string name) =>
        name == "HOME" && environment.HasWindowsRules ? environment.Get("USERPROFILE")?.Replace('\\', '/') : null;

    // Of the spellings of one name, the innermost counts, then the last to change, then the one that is shown now.
    private (int Scope, int Change, bool IsShown) ClaimToVariable(Slot slot) => ExportedText(slot) is { } text
        ? (slot.Top!.Scope.Order, text == slot.Mirrored ? -1 : dirty.IndexOf(slot), text == snapshot!.Get(slot.Name))
        : default;

    private void CountAsLatest(Slot slot)
    {
        if (dirty[dirty.Count - 1] != slot && dirty.Remove(slot))
        {
            dirty.Add(slot);
        }
    }

    private void NoteDisplaced(Slot slot)
    {
        if (slot.Mirrored is null && HeldSpelling(slot.Name) is { } held)
        {
            slot.Displaced = new(held, environment.Get(held)!);
        }
    }

    // The variable goes back to the spelling that it was taken from, or to any other that is still exported.
    private void PassToOtherSpelling(Slot slot)
    {
        Slot? heir = slots.Values.FirstOrDefault(
            other =>
                other.Name.Equals(slot.Name, StringComparison.OrdinalIgnoreCase) && ExportedText(other) is not null);
        Tuple<string, string>? next = slot.Displaced is { } old && (heir is not null || !slots.ContainsKey(old.Item1))
                ? old
            : heir is not null ? new(heir.Name, ExportedText(heir)!)
            : null;
        slot.Displaced = null;
        if (next is var (spelling, value))
        {
            environment.Set(spelling, value);
            snapshot?.Set(spelling, value);
        }
    }
}
