using System.Collections;
using Typeset.Commands;
using Typeset.Hosting;
using Typeset.Taking;

namespace Typeset.Provider;

/// <summary>
/// The body of the argument completer for item properties and item types. For a path of another drive it gives nothing,
/// which leaves the word to PowerShell.
/// </summary>
[Cmdlet(VerbsLifecycle.Complete, "TypesetItem")]
internal sealed class ItemCompleter : PSCmdlet
{
    private const string ItemType = nameof(ItemType);

    private static readonly string[] PropertyCommands =
    [
        "Get-ItemProperty", "Get-ItemPropertyValue", "Set-ItemProperty", "New-ItemProperty", "Clear-ItemProperty",
        "Remove-ItemProperty", "Copy-ItemProperty", "Move-ItemProperty", "Rename-ItemProperty",
    ];

    /// <summary>The parameters of each call of Register-ArgumentCompleter.</summary>
    public static Hashtable ForItemTypes(ScriptBlock completer) => Registration(["New-Item"], ItemType, completer);

    public static Hashtable ForProperties(ScriptBlock completer) => Registration(PropertyCommands, "Name", completer);

    protected override void EndProcessing()
    {
        if ((object[])GetVariableValue("args") is [_, string parameter, string word, _, IDictionary bound]
            && IsInDrive(bound["Path"] ?? bound["LiteralPath"] ?? "."))
        {
            var names = parameter == ItemType
                ? Enum.GetNames(typeof(TypesetType))
                : ItemProperty.All.Select(property => property.Name);
            var matches = names.Where(name =>
                name.StartsWith(word.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase));
            WriteObject(matches.Select(name => StoreCompleter.Result(name, name)), enumerateCollection: true);
        }
    }

    private static Hashtable Registration(string[] commands, string parameter, ScriptBlock completer) =>
        new() { ["CommandName"] = commands, ["ParameterName"] = parameter, ["ScriptBlock"] = completer };

    private bool IsInDrive(object paths)
    {
        try
        {
            var first = Values.ToItems(paths).FirstOrDefault() ?? ".";
            SessionState.Path.GetUnresolvedProviderPathFromPSPath(first, out var provider, out _);
            return provider is RunspaceStore;
        }
        catch (SessionStateException)
        {
            return false;
        }
    }
}
