using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Core.Sessions.Places;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.Provider;

/// <summary>Changing items. -Force never overrides readonly.</summary>
public sealed partial class DriveProvider
{
    protected override void SetItem(string path, object value) =>
        Change(path, "Set Item", WritableItem, item => item.Assign(value, Intake), path);

    protected override void NewItem(string path, string itemTypeName, object newItemValue) =>
        Change(path, "New Item", WritableItem, item =>
        {
            RefuseExisting(item);
            if (KindNamed(itemTypeName) is { } kind)
            {
                item.Declare(new(item.Name) { Kind = kind }, newItemValue, Intake);
            }
            else
            {
                item.Assign(newItemValue, Intake);
            }
        }, path);

    protected override void RemoveItem(string path, bool recurse)
    {
        if (!HasVanished(path))
        {
            Change(path, "Remove Item", ExistingItem, item =>
            {
                if (item.Shown is Variable { TiedTo: { } partner })
                {
                    Memory?.Seen.Add(DrivePath.Join(DrivePath.Parent(path), partner));
                }

                Remove(item);
            });
        }
    }

    protected override object RemoveItemDynamicParameters(string path, bool recurse) => new CommandMemory();

    protected override object MoveItemDynamicParameters(string path, string destination) => new CommandMemory();

    protected override void ClearItem(string path) => Change(path, "Clear Item", ExistingItem, Clear);

    protected override void RenameItem(string path, string newName)
    {
        // A key may have a colon in it, so only the name of a drive is passed over.
        var isQualified = SessionState.Path.IsPSAbsolute(newName, out var drive) && drive == PSDriveInfo?.Name;
        var isKey = Locate(path)?.Place is ElementPlace && !isQualified;
        var name = DrivePath.Leaf(isKey ? newName : newName.Substring(newName.IndexOf(':') + 1));
        var target = DrivePath.Join(DrivePath.Parent(path), name);
        Change(path, $"Rename Item to {name}", ExistingItem, item =>
        {
            if (Locate(target)!.Name is var renamed && (renamed != item.Name || !Force))
            {
                item.Place.Rename(item.Name, renamed, overwrite: Force);
            }
        }, target);
    }

    protected override void CopyItem(string path, string copyPath, bool recurse)
    {
        var target = Destination(path, copyPath);
        Change(path, $"Copy Item to {Display(target)}", ExistingItem, item =>
        {
            var copy = WritableItem(target);
            var attributes = AttributesBetween(null, copy, item);
            Copy(item, copy);
            Give(copy, attributes);
        }, target);
    }

    protected override void MoveItem(string path, string destination)
    {
        var target = Destination(path, destination);
        Change(path, $"Move Item to {Display(target)}", ExistingItem, item =>
        {
            var moved = WritableItem(target);
            var attributes = AttributesBetween(item.Folder, moved, item);
            var changesFolder = item.Folder!.Attribute != moved.Folder!.Attribute;
            if (!changesFolder || item.Name != moved.Name || item.Place != moved.Place)
            {
                Move(item, moved);
            }

            Give(moved, attributes);
        }, target);
    }

    private static void Clear(ItemAddress item) => item.Place.Clear(item.Name);

    private static ParameterKind? KindNamed(string? itemType) => itemType?.ToUpperInvariant() switch
    {
        null or "" or "SCALAR" => null,
        "INTEGER" => ParameterKind.Integer,
        "FLOAT" => ParameterKind.Float,
        "ARRAY" => ParameterKind.Array,
        "ASSOCIATION" or "ASSOCIATIVE" => ParameterKind.Association,
        _ => throw new TypesetException(
            ErrorKind.InvalidArgument,
            $"unknown item type {itemType}; use Scalar, Integer, Float, Array or Association"),
    };

    /// <summary>What takes an item out of one attribute's folder and into another's; null if nothing need.</summary>
    private static Declaration? AttributesBetween(Folder? left, ItemAddress entered, ItemAddress item)
    {
        var (from, to) = (left?.Attribute, entered.Folder!.Attribute);
        Declaration none = new(entered.Name);
        var declaration = from is null || from == to ? none : from.Turn(none, item.Variable, on: false);
        declaration = to?.Turn(declaration, item.Variable, on: true) ?? declaration;
        return declaration == none ? null : declaration;
    }

    private void Give(ItemAddress item, Declaration? attributes)
    {
        if (attributes is not null)
        {
            item.Declare(attributes, Intake);
        }
    }

    private void Copy(ItemAddress item, ItemAddress copy)
    {
        if ((item.Place, copy.Place) is (ParameterPlace from, ParameterPlace to))
        {
            from.Copy(item.Name, to, copy.Name);
        }
        else
        {
            var isSecret = item.Place.HolderOf(item.Name)!.HidesValue && copy.Place is ParameterPlace;
            copy.Assign(item.Read(), Intake);
            Give(copy, isSecret ? new(copy.Name) { On = Attributes.HideValue } : null);
        }
    }

    private void Move(ItemAddress item, ItemAddress moved)
    {
        RefuseExisting(moved);
        if ((item.Place, moved.Place) is (ParameterPlace from, ParameterPlace to) && from.Scope != to.Scope)
        {
            throw new TypesetException(
                ErrorKind.NotSupported, "a parameter cannot move to another scope; copy it, then remove it");
        }

        if ((item.Place, moved.Place) is (ParameterPlace, ParameterPlace)
            || item.Place.HolderOf(item.Name) == moved.Place.HolderOf(moved.Name))
        {
            item.Place.Rename(item.Name, moved.Name, overwrite: Force);
            return;
        }

        ParameterStore.GuardWrite(item.Place.HolderOf(item.Name)!);
        Copy(item, moved);
        Remove(item);
    }

    private void Remove(ItemAddress item)
    {
        var element = item.Shown as Element;
        item.Place.Remove(item.Name);
        if (element is not null)
        {
            Store.Elements.NoteRemoval(element);
        }
    }

    private void RefuseExisting(ItemAddress item)
    {
        if (!Force && item.Place.Find(item.Name) is not null)
        {
            throw TypesetException.About(item.Name, ErrorKind.ParameterExists, "it already exists; -Force replaces it");
        }
    }

    // Into an array's folder means at its end.
    private string Destination(string source, string target) => !IsItemContainer(target) ? target : DrivePath.Join(
        target,
        Probe(target, () => (FolderAt(target)?.Place as ElementPlace)?.HolderOf(""))
            is { Kind: ParameterKind.Array } array
            ? Core.Text.NumberText.Integer(array.Items.Count + 1)
            : GetChildName(source));

    /// <summary>Finds the item, asks, changes it, and gives -PassThru the one at <paramref name="result"/>.</summary>
    private void Change(
        string path, string action, Func<string, ItemAddress> locate, Action<ItemAddress> change, string? result = null)
    {
        if (IsSelectedPath(path)
            && Attempt(path, () => locate(path)) is { } item
            && ShouldProcess(Display(path), action)
            && Attempt(path, () => change(item))
            && result is not null
            && Attempt(result, () => result == path ? item.Shown : Locate(result)?.Shown) is { } changed)
        {
            WriteItem(changed, DrivePath.Parent(result));
        }
    }
}
