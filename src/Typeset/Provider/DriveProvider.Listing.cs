using Typeset.Hosting;

namespace Typeset.Provider;

/// <summary>Finding and listing items.</summary>
public sealed partial class DriveProvider
{
    protected override bool ItemExists(string path) => IsItemContainer(path) || Attempt(path, () => FindVariable(path)) is not null;

    // The engine asks about the root while a scope is being anchored, when the store must be left alone.
    protected override bool IsItemContainer(string path) =>
        path.Length == 0 || Attempt(path, () => Folder.At(Session, path)) is not null || IsInheritedLocation(path);

    // Folders cannot be removed, so Remove-Item has no reason to ask about their children first.
    protected override bool HasChildItems(string path) => false;

    protected override void GetItem(string path)
    {
        if (IsItemContainer(path))
        {
            WriteFolder(path);
        }
        else if (Attempt(path, () => FindVariable(path) ?? throw NoParameterAt(path)) is { } variable && IsSelected(variable.Name))
        {
            WriteItemObject(variable, path, isContainer: false);
        }
    }

    protected override void GetChildItems(string path, bool recurse, uint depth)
    {
        var (folders, variables) = AllChildren(path);
        folders.FindAll(IsSelected).ForEach(name => WriteFolder(DrivePath.Join(path, name)));
        variables.ForEach(variable => WriteItemObject(variable, DrivePath.Join(path, variable.Name), isContainer: false));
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
        variables.ForEach(variable => WriteItemObject(variable.Name, DrivePath.Join(path, variable.Name), isContainer: false));
    }

    /// <summary>The engine's own matching ignores case, so that pa* would match PATH.</summary>
    protected override string[] ExpandPath(string path) => Attempt(path, () =>
    {
        IEnumerable<string> paths = [""];
        foreach (var matches in DrivePath.Split(path).Select(part => VariableFinder.Matcher(part)))
        {
            paths = [.. paths.SelectMany(parent => ChildNames(parent, matches).Select(name => DrivePath.Join(parent, name)))];
        }

        return paths.Where(match => IsSelected(DrivePath.Leaf(match))).ToArray();
    }) ?? [];

    private IEnumerable<string> ChildNames(string path, Func<string, bool> matches)
    {
        var (folders, variables) = Children(path, matches);
        return folders.Concat(variables.Select(variable => variable.Name));
    }

    private (List<string> Folders, List<TypesetVariable> Variables) AllChildren(string path)
    {
        using var view = Store.Scopes.View();
        var (folders, variables) = Children(path, _ => true);
        return (folders, variables.FindAll(variable => IsSelected(variable.Name)));
    }

    private (List<string> Folders, List<TypesetVariable> Variables) Children(string path, Func<string, bool> matches) =>
        Folder.At(Session, path) is { } folder ? ([.. folder.Subfolders.Where(matches)], folder.List(matches)) : ([], []);

    // ForEach-Object -Parallel puts each runspace in its caller's folder, and drops its input if that scope does not exist there.
    private bool IsInheritedLocation(string path) => IsEngineCall && Folder.IsScopePath(path);

    private bool IsSelected(string name)
    {
        return (string.IsNullOrEmpty(Filter) || Matches(Filter))
            && (Include is not { Count: > 0 } || Include.Any(Matches))
            && Exclude?.Any(Matches) != true;

        bool Matches(string pattern) => new WildcardPattern(pattern).IsMatch(name);
    }

    private void WriteFolder(string path) =>
        WriteItemObject(new TypesetContainer(DrivePath.Leaf(path) is { Length: > 0 } name ? name : Display("")), path, isContainer: true);
}
