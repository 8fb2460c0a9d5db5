using System.Collections;
using System.Management.Automation.Provider;
using Typeset.Core.Declarations;
using Typeset.Taking;

namespace Typeset.Provider;

/// <summary>The content cmdlets, and <c>$Typeset:x</c>, which the engine builds from the same calls.</summary>
public sealed partial class DriveProvider : IContentCmdletProvider
{
    public IContentReader? GetContentReader(string path) => Attempt(path, () =>
    {
        if (IsEngineCall)
        {
            Store.Clearing.LastRead = path;
            var variable = VariableItem(path);
            var read = variable.Read();
            Digits.CheckRead(variable.Name, read);
            return read is null ? null : new ContentReader([read]);
        }

        return !IsSelectedPath(path) ? null : new ContentReader(ExistingItem(path).Read() switch
        {
            null => [],
            IList list => [.. list.Cast<object>()],
            var value => [value],
        });
    });

    public IContentWriter? GetContentWriter(string path)
    {
        if (IsEngineCall && Store.Clearing.LastRead == path)
        {
            (Store.Clearing.LastRead, Store.Postponed) = (null, null);
        }

        return IsSelectedPath(path)
            && Attempt(path, () => IsEngineCall ? VariableItem(path) : WritableItem(path)) is { } item
            ? new ContentWriter((value, appends) => Attempt(path, () => Write(path, item, value, appends)))
            : null;
    }

    /// <summary>See <see cref="ClearBeforeWrite"/>.</summary>
    public void ClearContent(string path)
    {
        var clearing = Store.Clearing;
        clearing.Undo.Remove(path);
        if (IsEngineCall && clearing.LastRead == path)
        {
            PostponeClear(path);
        }
        else if (IsEngineCall)
        {
            Attempt(path, () => Clear(ExistingItem(path)));
        }
        else if (!IsWriting)
        {
            Change(path, "Clear Content", ExistingItem, item =>
            {
                var before = Values.ToOperand(item.Read());
                Clear(item);
                if (DynamicParameters is null)
                {
                    clearing.Undo[path] = () => item.Place.Assign(item.Name, before);
                }
            });
        }
    }

    public object? GetContentReaderDynamicParameters(string path) => null;

    public object GetContentWriterDynamicParameters(string path) => new ContentWriterParameters();

    public object? ClearContentDynamicParameters(string path) => new ClearContentParameters();

    // With piped paths, a cmdlet takes its dynamic parameters from the provider of the current folder.
    private bool IsWriting =>
        DynamicParameters?.GetType().Name is nameof(ContentWriterParameters)
            or "FileSystemContentWriterDynamicParameters";

    // Should no writer follow, the clearing takes place before the store is next used.
    private void PostponeClear(string path)
    {
        Store.Settle();
        var item = VariableItem(path);
        Store.Postponed = () =>
        {
            try
            {
                Clear(item);
            }
            catch (TypesetException)
            {
                // It is gone or readonly, and the call that asked has returned.
            }
        };
    }

    private void Write(string path, ItemAddress item, object? value, bool appends)
    {
        if (Store.Clearing.Undo.TryGetValue(path, out var undo) && Store.Clearing.Undo.Remove(path) && !appends)
        {
            undo();
        }

        // The content cmdlets make a list even of one argument, which so loses its spelling.
        if (!IsEngineCall)
        {
            var spelled = (object?[])Spellings.Restore((value as List<object?>)?.ToArray() ?? [value], Intake)!;
            value = value is List<object?> ? spelled : spelled[0];
        }

        if (appends)
        {
            item.Declare(new Declaration(item.Name) { Append = true }, value, Intake);
        }
        else
        {
            item.Assign(value, Intake);
        }
    }

    /// <summary>
    /// The engine resolves <c>$Typeset:x</c> against the drive's current folder, but it must mean the visible x from
    /// anywhere.
    /// </summary>
    private ItemAddress VariableItem(string path) =>
        DrivePath.Parent(path) is var parent
        && (parent.Length == 0 || (parent == PSDriveInfo?.CurrentLocation && PSDriveInfo.Root == ""))
            ? new ItemAddress(Store.Session.Visible, LeafOf(path))
            : WritableItem(path);

    private sealed class ContentWriterParameters;

    private sealed class ClearContentParameters;
}
