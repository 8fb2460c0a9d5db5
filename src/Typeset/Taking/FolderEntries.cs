using Typeset.Core.Parameters;
using Typeset.Core.Platform;

namespace Typeset.Taking;

/// <summary>Makes the new entries of <c>PATH</c> and its kin folders that programs can use.</summary>
internal sealed class FolderEntries(Intake intake, Tie tie)
{
    private string Home => $"{intake.Store.Session.Visible.ValueOf("HOME") ?? "~"}"
        .Replace('/', Path.DirectorySeparatorChar);

    public Operand Of(Operand value, Receiver receiver)
    {
        List<string> entries = value.AsText is { } text && !receiver.Holder!.IsList
            ? Entries(text)
            : [.. value.AsItems.SelectMany(EntriesOfElement)];
        var staysText = value is TextOperand && (entries.Count == 1 || receiver.IsPart || !receiver.Holder!.IsList);
        return staysText ? new TextOperand(string.Join(tie.Separator, entries)) : new ListOperand(entries);
    }

    // A separator at either end was meant to join it to the others, and would leave an empty entry.
    private List<string> EntriesOfElement(string element) =>
        Entries(HostPlatform.IsWindows ? element : element.Trim(tie.Separator[0]));

    // On Windows a separator may stand in quotes.
    private List<string> Entries(string text)
    {
        var entries = Locations.InList(text, intake.State).Split(tie.Separator[0]).Select(WithHome);
        return HostPlatform.IsWindows ? [string.Join(tie.Separator, entries)] : [.. entries];
    }

    private string WithHome(string entry) =>
        entry is "~" or ['~', '/' or '\\', ..] && !tie.Array.Items.Contains(entry) ? Home + entry.Substring(1) : entry;
}
