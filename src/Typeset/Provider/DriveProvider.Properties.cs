using System.Collections.ObjectModel;
using System.Management.Automation.Provider;

namespace Typeset.Provider;

/// <summary>
/// Attributes as item properties. Every parameter has them all, so to add one is to set it, and to remove one is to
/// turn it off.
/// </summary>
public sealed partial class DriveProvider : IDynamicPropertyCmdletProvider
{
    public void GetProperty(string path, Collection<string>? providerSpecificPickList)
    {
        var patterns = providerSpecificPickList is { Count: > 0 } names ? names : ["*"];
        if (!IsItemContainer(path) && Attempt(path, () => ReadProperties(path, patterns)) is { } properties)
        {
            WritePropertyObject(properties, path);
        }
    }

    public void SetProperty(string path, PSObject propertyValue)
    {
        // What Get-ItemProperty gave also has PSPath and its kin.
        foreach (var property in propertyValue.Properties.Where(each => each.Name is not ['P', 'S', ..]))
        {
            SetProperty(path, property.Name, property.Value);
        }
    }

    public void ClearProperty(string path, Collection<string> propertyToClear)
    {
        foreach (var name in propertyToClear)
        {
            SetProperty(path, name, null);
        }
    }

    public void NewProperty(string path, string propertyName, string propertyTypeName, object? value) =>
        SetProperty(path, propertyName, value ?? true);

    public void RemoveProperty(string path, string propertyName) =>
        Change(path, $"Remove Property {propertyName}", ExistingItem, item =>
            ItemProperty.Named(propertyName).Write(item, null, Intake));

    public void CopyProperty(
        string sourcePath, string sourceProperty, string destinationPath, string destinationProperty) =>
        Transfer(sourcePath, sourceProperty, destinationPath, destinationProperty, moves: false);

    public void MoveProperty(
        string sourcePath, string sourceProperty, string destinationPath, string destinationProperty) =>
        Transfer(sourcePath, sourceProperty, destinationPath, destinationProperty, moves: true);

    public void RenameProperty(string path, string sourceProperty, string destinationProperty) =>
        Transfer(path, sourceProperty, path, destinationProperty, moves: true);

    public object? GetPropertyDynamicParameters(string path, Collection<string> providerSpecificPickList) => null;

    public object? SetPropertyDynamicParameters(string path, PSObject propertyValue) => null;

    public object? ClearPropertyDynamicParameters(string path, Collection<string> propertyToClear) => null;

    public object? NewPropertyDynamicParameters(
        string path, string propertyName, string propertyTypeName, object value) => null;

    public object? RemovePropertyDynamicParameters(string path, string propertyName) => null;

    public object? RenamePropertyDynamicParameters(string path, string sourceProperty, string destinationProperty) =>
        null;

    public object? CopyPropertyDynamicParameters(
        string sourcePath, string sourceProperty, string destinationPath, string destinationProperty) => null;

    public object? MovePropertyDynamicParameters(
        string sourcePath, string sourceProperty, string destinationPath, string destinationProperty) => null;

    private PSObject ReadProperties(string path, IEnumerable<string> patterns)
    {
        var variable = ExistingItem(path).Variable;
        var result = new PSObject();
        foreach (var property in patterns.SelectMany(ItemProperty.Matching).Distinct())
        {
            result.Properties.Add(new PSNoteProperty(property.Name, property.Read(variable)));
        }

        return result;
    }

    private void SetProperty(string path, string name, object? value)
    {
        PSObject? result = null;
        Change(path, $"Set Property {name}", ExistingItem, item =>
        {
            var property = ItemProperty.Named(name);
            property.Write(item, value, Intake);
            result = new PSObject();
            result.Properties.Add(new PSNoteProperty(property.Name, property.Read(item.Variable)));
        });
        if (result is not null)
        {
            WritePropertyObject(result, path);
        }
    }

    private void Transfer(
        string sourcePath, string sourceName, string destinationPath, string destinationName, bool moves) =>
        Change(sourcePath, $"{(moves ? "Move" : "Copy")} Property {sourceName}", ExistingItem, source =>
        {
            var property = ItemProperty.Named(sourceName);
            var value = property.Read(source.Variable);
            ItemProperty.Named(destinationName).Write(ExistingItem(destinationPath), value, Intake);
            if (moves)
            {
                property.Write(source, null, Intake);
            }
        });
}
