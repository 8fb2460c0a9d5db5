using System.Collections.ObjectModel;
using System.Management.Automation.Provider;
using Typeset.Core.Sessions.Places;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.Provider;

/// <summary>The Typeset: drive. This part has its lifetime, its paths, and what the other parts share.</summary>
[CmdletProvider(
    RunspaceStore.DriveName,
    ProviderCapabilities.ShouldProcess | ProviderCapabilities.ExpandWildcards | ProviderCapabilities.Filter)]
[OutputType(
    typeof(TypesetVariable), typeof(TypesetContainer), typeof(TypesetElement),
    ProviderCmdlet = ProviderCmdlet.GetChildItem)]
[OutputType(
    typeof(TypesetVariable), typeof(TypesetContainer), typeof(TypesetElement), ProviderCmdlet = ProviderCmdlet.GetItem)]
public sealed partial class DriveProvider : NavigationCmdletProvider
{
    private DriveProviderInfo Store => (DriveProviderInfo)ProviderInfo;

    private Intake Intake => new(SessionState, IsEngineCall ? null : WriteWarning);

    /// <summary>
    /// Whether the engine itself calls, as it does for <c>$Typeset:x</c>. Every cmdlet passes its filters, even empty
    /// ones.
    /// </summary>
    private bool IsEngineCall => Include is null;

    protected override ProviderInfo Start(ProviderInfo providerInfo)
    {
        ModuleSetUp.Run(SessionState);
        return new DriveProviderInfo(providerInfo, SessionState);
    }

    protected override Collection<PSDriveInfo> InitializeDefaultDrives() =>
        [new PSDriveInfo(RunspaceStore.DriveName, ProviderInfo, "", "The shell's parameters", null)];

    // The engine takes a path that equals the root for one outside it, unless the root ends with a separator.
    protected override PSDriveInfo? NewDrive(PSDriveInfo drive)
    {
        if (drive is ScopeAnchor || drive.Root == "")
        {
            return drive;
        }

        var root = string.Concat(DrivePath.Split(drive.Root).Select(part => part + Path.DirectorySeparatorChar));
        return Attempt(root, () => FolderAt(root) ?? throw ErrorRecords.PathNotFound(Display(root))) is null
            ? null
            : new(drive.Name, drive.Provider, root, drive.Description, drive.Credential);
    }

    protected override PSDriveInfo RemoveDrive(PSDriveInfo drive)
    {
        if (drive is ScopeAnchor anchor)
        {
            anchor.End();
        }
        else if (drive.Name == RunspaceStore.DriveName)
        {
            Store.Scopes.Release();
            Store.Exports?.RemoveAll(SessionState);
        }

        // Otherwise the prompt would stay in a drive that is gone.
        if (ReferenceEquals(SessionState.Drive.Current, drive))
        {
            SessionState.Path.SetLocation(WildcardPattern.Escape(SessionState.Path.CurrentFileSystemLocation.Path));
        }

        return drive;
    }

    protected override bool IsValidPath(string path) =>
        FolderAt(path) is not null || FolderAt(DrivePath.Parent(path)) is not null;

    // The engine calls these dozens of times for one $Typeset:x, and the inherited ones ignore case and look items up.
    protected override string MakePath(string parent, string child) => DrivePath.Join(parent, child);

    protected override string GetChildName(string path) => ElementNames.Unmarked(DrivePath.Leaf(path));

    protected override string GetParentPath(string path, string root) => DrivePath.Parent(path);

    /// <summary>
    /// Runs an action on the store as the calling code sees it, and reports its failure on the route that called.
    /// </summary>
    private T? Attempt<T>(string path, Func<T> action)
    {
        Store.Settle();
        return Probe(path, action);
    }

    /// <summary>The same, for what the engine also asks in the middle of an assignment.</summary>
    private T? Probe<T>(string path, Func<T> action)
    {
        try
        {
            using var view = Store.Scopes.View();
            return action();
        }
        catch (TypesetException error) when (IsEngineCall)
        {
            throw ErrorRecords.ToException(error);
        }
        catch (TypesetException error)
        {
            WriteError(ErrorRecords.From(error, path));
        }
        catch (ItemNotFoundException missing)
        {
            WriteError(missing.ErrorRecord);
        }

        return default;
    }

    private bool Attempt(string path, Action action) => Attempt(path, () =>
    {
        action();
        return true;
    });

    private Folder? FolderAt(string path) => Folder.At(Store, SessionState, path);

    /// <summary>Null if its folder does not exist, or holds no items.</summary>
    private ItemAddress? Locate(string path) => FolderAt(DrivePath.Parent(path)) is { Place: { } place } folder
        ? new(place, NameIn(place, LeafOf(path)), folder)
        : null;

    private string NameIn(IPlace place, string leaf) =>
        place is ElementPlace list ? Store.Elements.KeyOf(leaf, list, Memory) : leaf;

    private ItemAddress ExistingItem(string path) =>
        Locate(path) is { Shown: not null } item ? item : throw NoItemAt(path);

    private ItemAddress WritableItem(string path) =>
        FolderAt(path) is null && Locate(path) is { Folder.TakesAnyItem: true } item ? item : ExistingItem(path);

    // A provider that expands wildcards itself also gets the escaped ones as they were typed.
    private static string LeafOf(string path) =>
        path.IndexOf('`') < 0 ? DrivePath.Leaf(path) : WildcardPattern.Unescape(DrivePath.Leaf(path));

    private Exception NoItemAt(string path) => FolderAt(path) is null
        ? ErrorRecords.PathNotFound(Display(path))
        : new TypesetException(ErrorKind.NotSupported, $"{Display(path)} is a folder, not a parameter");

    private static string Display(string path)
    {
        var shown = DrivePath.Join(DrivePath.Parent(path), ElementNames.Unmarked(DrivePath.Leaf(path)));
        return $"{RunspaceStore.DriveName}:{Path.DirectorySeparatorChar}{shown.TrimStart('/', '\\')}";
    }
}
