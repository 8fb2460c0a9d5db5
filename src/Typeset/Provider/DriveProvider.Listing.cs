using Typeset.Core.Sessions;
using Typeset.Core.Sessions.Places;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.Provider;

/// <summary>Finding and listing items.</summary>
public sealed partial class DriveProvider
{
    // With piped paths, Test-Path takes its dynamic parameters from the provider of the current folder.
    private bool IsTesting =>
        DynamicParameters?.GetType().Name is nameof(TestPathParameters) or "FileSystemItemProviderDynamicParameters";

    private CommandMemory? Memory => DynamicParameters as CommandMemory;

    // Other cmdlets pass over an item that is filtered out, but would report one that does not exist.
    protected override bool ItemExists(string path) =>
        (IsItemContainer(path) || IsItem(path) || HasVanished(path)) && (!IsTesting || IsSelectedPath(path));

    protected override object ItemExistsDynamicParameters(string path) => new TestPathParameters();

    protected override object GetItemDynamicParameters(string path) => new CommandMemory();

    protected override object GetChildItemsDynamicParameters(string path, bool recurse) => new CommandMemory();

    // The engine asks about the root while a scope is being anchored, when the store must be left alone.
    protected override bool IsItemContainer(string path) =>
        path.Length == 0 || Probe(path, () => FolderAt(path)) is not null || IsInheritedLocation(path);

    // Folders cannot be removed, so Remove-Item has no reason to ask about their children first.
    protected override bool HasChildItems(string path) => false;

    protected override void GetItem(string path)
    {
        if (IsItemContainer(path))
        {
            WriteFolder(path);
        }
        else if (!HasVanished(path) && Attempt(path, () => ExistingItem(path).Shown) is { } item
            && IsSelectedPath(path))
        {
            WriteItem(item, DrivePath.Parent(path));
        }
    }

    protected override void GetChildItems(string path, bool recurse, uint depth)
    {
        var (folders, items) = AllChildren(path);
        folders.FindAll(IsSelected).ForEach(name => WriteFolder(DrivePath.Join(path, name)));

        // A command further down may have removed one with the other half of its tie.
        foreach (var item in items.Where(item =>
            item is not Variable { TiedTo: not null } || IsItem(DrivePath.Join(path, item.Name))))
        {
            WriteItem(item, path);
        }

        if (recurse && depth > 0)
        {
            folders.Remove(Folder.ByElement);
            folders.ForEach(name => GetChildItems(DrivePath.Join(path, name), recurse, depth - 1));
        }
    }

    // The engine asks for all containers when it recurses by itself.
    protected override void GetChildNames(string path, ReturnContainers returnContainers)
    {
        if (!IsItemContainer(path))
        {
            WriteItemObject(GetChildName(path), path, isContainer: false);
            return;
        }

        var (folders, items) = AllChildren(path);
        var recurses = returnContainers == ReturnContainers.ReturnAllContainers;
        folders.FindAll(name => recurses ? name != Folder.ByElement : IsSelected(name))
            .ForEach(name => WriteItemObject(name, DrivePath.Join(path, name), isContainer: true));
        items.ConvertAll(Folder.NameOf)
            .ForEach(name => WriteItemObject(name, DrivePath.Join(path, name), isContainer: false));
    }

    /// <summary>The engine's own matching ignores case, so that pa* would match PATH.</summary>
    protected override string[] ExpandPath(string path) => Attempt(path, () =>
    {
        IEnumerable<string> paths = [""];
        foreach (var part in DrivePath.Split(path))
        {
            paths =
                [.. paths.SelectMany(parent => Matching(parent, part).Select(name => DrivePath.Join(parent, name)))];
        }

        Memory?.Seen.UnionWith(paths);
        return paths.Where(IsSelectedPath).ToArray();
    }) ?? [];

    private bool IsItem(string path) => Probe(path, () => Locate(path)?.Shown) is not null;

    private bool HasVanished(string path) =>
        Memory?.Seen.Contains(path) == true && !IsItemContainer(path) && !IsItem(path);

    // A folder has more names than it is listed by. Those of the drive's own folders ignore case.
    private IEnumerable<string> Matching(string parent, string pattern)
    {
        if (!WildcardPattern.ContainsWildcardCharacters(pattern)
            && FolderAt(DrivePath.Join(parent, pattern)) is not null)
        {
            return [pattern];
        }

        var (folder, matches) = (FolderAt(parent), VariableFinder.Matcher(pattern));
        var matchesFolder = DrivePath.Leaf(parent).Equals(Folder.ByElement, StringComparison.OrdinalIgnoreCase)
            ? matches
            : VariableFinder.Matcher(pattern, WildcardOptions.IgnoreCase);
        return folder?.Subfolders.Where(matchesFolder).Concat(folder.List(matches).Select(Folder.NameOf)) ?? [];
    }

    private (List<string> Folders, List<IItem> Items) AllChildren(string path)
    {
        Store.Settle();
        using var view = Store.Scopes.View();
        return FolderAt(path) is { } folder ? ([.. folder.Subfolders], [.. folder.List(IsSelected)]) : ([], []);
    }

    // ForEach-Object -Parallel puts each runspace in its caller's folder, and drops its input if that scope does not
    // exist there.
    private bool IsInheritedLocation(string path) => IsEngineCall && Folder.IsScopePath(path);

    private bool IsSelectedPath(string path) => IsSelected(ElementNames.Unmarked(LeafOf(path)));

    private bool IsSelected(string name)
    {
        return (string.IsNullOrEmpty(Filter) || Matches(Filter))
            && (Include is not { Count: > 0 } || Include.Any(Matches))
            && Exclude?.Any(Matches) != true;

        bool Matches(string pattern) => new WildcardPattern(pattern).IsMatch(name);
    }

    private void WriteFolder(string path)
    {
        var name = DrivePath.Leaf(path) is { Length: > 0 } leaf ? leaf : Display("");
        var folder = Probe(path, () => FolderAt(path));
        WriteItemObject(new TypesetContainer(name, folder?.File, folder?.Owner), path, isContainer: true);
    }

    private void WriteItem(IItem item, string folder) => WriteItemObject(
        Values.ToPowerShell(item),
        DrivePath.Join(folder, item is Element element ? ElementNames.Marked(element) : item.Name),
        isContainer: false);

    private sealed class TestPathParameters;
}
