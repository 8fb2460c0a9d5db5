using Typeset.Core.Sessions;
using Typeset.Hosting;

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
        (IsItemContainer(path) || IsParameter(path) || HasVanished(path)) && (!IsTesting || IsSelected(NameIn(path)));

    protected override object ItemExistsDynamicParameters(string path) => new TestPathParameters();

    protected override object GetItemDynamicParameters(string path) => new CommandMemory();

    protected override object GetChildItemsDynamicParameters(string path, bool recurse) => new CommandMemory();

    // The engine asks about the root while a scope is being anchored, when the store must be left alone.
    protected override bool IsItemContainer(string path) =>
        path.Length == 0 || Probe(path, () => Folder.At(Session, path)) is not null || IsInheritedLocation(path);

    // Folders cannot be removed, so Remove-Item has no reason to ask about their children first.
    protected override bool HasChildItems(string path) => false;

    protected override void GetItem(string path)
    {
        if (IsItemContainer(path))
        {
            WriteFolder(path);
        }
        else if (!HasVanished(path)
            && Attempt(path, () => FindItem(path) ?? throw NoParameterAt(path)) is { } variable
            && IsSelected(variable.Name))
        {
            WriteItemObject(variable, path, isContainer: false);
        }
    }

    protected override void GetChildItems(string path, bool recurse, uint depth)
    {
        var (folders, variables) = AllChildren(path);
        folders.FindAll(IsSelected).ForEach(name => WriteFolder(DrivePath.Join(path, name)));
        var within = Attempt(path, () => Folder.At(Session, path)?.Within);
        foreach (var variable in variables)
        {
            // A command further down may have removed it with the other half of its tie.
            var child = DrivePath.Join(path, variable.Name);
            if (variable.TiedTo is null || IsParameter(child))
            {
                WriteItemObject(new TypesetVariable(variable, within), child, isContainer: false);
            }
        }

        if (recurse && depth > 0)
        {
            folders.ForEach(name => GetChildItems(DrivePath.Join(path, name), recurse, depth - 1));
        }
    }

    protected override void GetChildNames(string path, ReturnContainers returnContainers)
    {
        if (!IsItemContainer(path))
        {
            WriteItemObject(DrivePath.Leaf(path), path, isContainer: false);
            return;
        }

        var (folders, variables) = AllChildren(path);
        folders.FindAll(name => returnContainers == ReturnContainers.ReturnAllContainers || IsSelected(name))
            .ForEach(name => WriteItemObject(name, DrivePath.Join(path, name), isContainer: true));
        variables.ForEach(variable =>
            WriteItemObject(variable.Name, DrivePath.Join(path, variable.Name), isContainer: false));
    }

    /// <summary>The engine's own matching ignores case, so that pa* would match PATH.</summary>
    protected override string[] ExpandPath(string path) => Attempt(path, () =>
    {
        IEnumerable<string> paths = [""];
        foreach (var matches in DrivePath.Split(path).Select(part => VariableFinder.Matcher(part)))
        {
            paths =
            [
                .. paths.SelectMany(parent => ChildNames(parent, matches).Select(name => DrivePath.Join(parent, name))),
            ];
        }

        Memory?.Seen.UnionWith(paths);
        return paths.Where(match => IsSelected(DrivePath.Leaf(match))).ToArray();
    }) ?? [];

    private bool IsParameter(string path) => Probe(path, () => FindVariable(path)) is not null;

    private bool HasVanished(string path) =>
        Memory?.Seen.Contains(path) == true && !IsItemContainer(path) && !IsParameter(path);

    private IEnumerable<string> ChildNames(string path, Func<string, bool> matches)
    {
        var (folders, variables) = Children(path, matches);
        return folders.Concat(variables.Select(variable => variable.Name));
    }

    private (List<string> Folders, List<Variable> Variables) AllChildren(string path)
    {
        Store.Settle();
        using var view = Store.Scopes.View();
        var (folders, variables) = Children(path, _ => true);
        return (folders, variables.FindAll(variable => IsSelected(variable.Name)));
    }

    private (List<string> Folders, List<Variable> Variables) Children(string path, Func<string, bool> matches) =>
        Folder.At(Session, path) is { } folder
            ? ([.. folder.Subfolders.Where(matches)], folder.List(matches))
            : ([], []);

    // ForEach-Object -Parallel puts each runspace in its caller's folder, and drops its input if that scope does not
    // exist there.
    private bool IsInheritedLocation(string path) => IsEngineCall && Folder.IsScopePath(path);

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
        var file = Probe(path, () => Folder.At(Session, path)?.File);
        WriteItemObject(new TypesetContainer(name, file), path, isContainer: true);
    }

    private sealed class TestPathParameters;
}
