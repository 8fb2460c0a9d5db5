using System.Management.Automation.Provider;
using Typeset.Core.Declarations;
using Typeset.Hosting;

namespace Typeset.Provider;

/// <summary>The content cmdlets, and <c>$Typeset:x</c>, which the engine builds from the same calls.</summary>
public sealed partial class DriveProvider : IContentCmdletProvider
{
    public IContentReader? GetContentReader(string path) => Attempt(path, () =>
    {
        if (IsEngineCall)
        {
            return VariableItem(path).Read() is { } value ? new ContentReader([value]) : null;
        }

        return new ContentReader(ExistingItem(path).Read() switch
        {
            null => [],
            TypesetList list => [.. list],
            var value => [value],
        });
    });

    public IContentWriter? GetContentWriter(string path) =>
        Attempt(path, () => IsEngineCall ? VariableItem(path) : WritableItem(path)) is { } item
            ? new ContentWriter((value, appends) => Attempt(path, () => Write(item, value, appends)))
            : null;

    /// <summary>The engine clears before every write. A write replaces the value anyway, and one that fails must leave it.</summary>
    public void ClearContent(string path)
    {
        if (!IsEngineCall && !IsWriting)
        {
            Change(path, "Clear Content", ExistingItem, item => Session.Clear(item.Name, item.Within));
        }
    }

    public object? GetContentReaderDynamicParameters(string path) => null;

    public object GetContentWriterDynamicParameters(string path) => new ContentWriterParameters();

    public object? ClearContentDynamicParameters(string path) => null;

    // With piped paths, a cmdlet takes its dynamic parameters from the provider of the current folder.
    private bool IsWriting =>
        DynamicParameters?.GetType().Name is nameof(ContentWriterParameters) or "FileSystemContentWriterDynamicParameters";

    private static void Write(ItemAddress item, object? value, bool appends)
    {
        if (appends)
        {
            item.Declare(new Declaration(item.Name) { Value = Values.ToOperand(value), Append = true });
        }
        else
        {
            item.Assign(value);
        }
    }

    /// <summary>
    /// The engine resolves <c>$Typeset:x</c> against the drive's current folder, but it must mean the visible x from anywhere.
    /// </summary>
    private ItemAddress VariableItem(string path) =>
        DrivePath.Parent(path) is var parent && (parent.Length == 0 || parent == PSDriveInfo?.CurrentLocation)
            ? new ItemAddress(Session, NameIn(path), null)
            : WritableItem(path);

    private sealed class ContentWriterParameters;
}
