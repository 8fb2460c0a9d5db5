using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Hosting;

namespace Typeset.Provider;

/// <summary>Changing items. -Force never overrides readonly.</summary>
public sealed partial class DriveProvider
{
    protected override void SetItem(string path, object value) =>
        Change(path, "Set Item", WritableItem, item => item.Assign(value), path);

    protected override void NewItem(string path, string itemTypeName, object newItemValue) =>
        Change(path, "New Item", WritableItem, item =>
        {
            if (!Force && item.Find() is not null)
            {
                throw new TypesetException(ErrorKind.ParameterExists, $"parameter already exists: {item.Name}");
            }

            if (KindNamed(itemTypeName) is { } kind)
            {
                var value = Values.ToOperand(newItemValue, () => Receiver.Of(item.Find(), kind));
                item.Declare(new Declaration(item.Name) { Kind = kind, Value = value });
            }
            else
            {
                item.Assign(newItemValue);
            }
        }, path);

    protected override void RemoveItem(string path, bool recurse)
    {
        if (HasVanished(path))
        {
            return;
        }

        Change(path, "Remove Item", ExistingItem, item =>
        {
            if (item.Find()?.TiedTo is { } partner)
            {
                Memory?.Seen.Add(DrivePath.Join(DrivePath.Parent(path), partner));
            }

            Session.Unset(item.Name, item.Within);
        });
    }

    protected override object RemoveItemDynamicParameters(string path, bool recurse) => new CommandMemory();

    protected override void ClearItem(string path) =>
        Change(path, "Clear Item", ExistingItem, item => item.Clear());

    protected override void RenameItem(string path, string newName)
    {
        var name = DrivePath.Leaf(newName.Substring(newName.IndexOf(':') + 1));
        var target = DrivePath.Join(DrivePath.Parent(path), name);
        Change(path, $"Rename Item to {name}", ExistingItem, item =>
            Session.Rename(item.Name, name, item.Within), target);
    }

    protected override void CopyItem(string path, string copyPath, bool recurse)
    {
        var destination = Destination(path, copyPath);
        Change(path, $"Copy Item to {Display(destination)}", ExistingItem, item =>
        {
            var copy = WritableItem(destination);
            Session.Copy(item.Name, copy.Name, overwrite: true, item.Within, copy.Within);
        }, destination);
    }

    protected override void MoveItem(string path, string destination)
    {
        var target = Destination(path, destination);
        Change(path, $"Move Item to {Display(target)}", ExistingItem, item =>
        {
            var moved = WritableItem(target);
            if (moved.Within != item.Within)
            {
                throw new TypesetException(
                    ErrorKind.NotSupported, "a parameter cannot move to another scope; copy it, then remove it");
            }

            if (!Force && moved.Find() is not null)
            {
                var message = $"{moved.Name}: parameter already exists";
                throw new TypesetException(ErrorKind.ParameterExists, message) { Target = moved.Name };
            }

            Session.Rename(item.Name, moved.Name, item.Within, overwrite: Force);
        }, target);
    }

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

    private string Destination(string source, string target) =>
        IsItemContainer(target) ? DrivePath.Join(target, DrivePath.Leaf(source)) : target;

    /// <summary>
    /// Finds the parameter, asks, changes it, and writes the item at <paramref name="result"/> for -PassThru.
    /// </summary>
    private void Change(
        string path, string action, Func<string, ItemAddress> locate, Action<ItemAddress> change, string? result = null)
    {
        if (IsSelected(NameIn(path))
            && Attempt(path, () => locate(path)) is { } item
            && ShouldProcess(Display(path), action)
            && Attempt(path, () => change(item))
            && result is not null
            && Attempt(result, () => FindItem(result)) is { } variable)
        {
            WriteItemObject(variable, result, isContainer: false);
        }
    }
}
