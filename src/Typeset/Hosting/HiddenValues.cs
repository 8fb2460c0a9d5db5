namespace Typeset.Hosting;

/// <summary>
/// After an object of another type, and in Format-Custom, PowerShell passes the views by and shows every property. An
/// object with a hidden value therefore names the ones to show.
/// </summary>
internal static class HiddenValues
{
    public static void ShowOnly(object item, params string[] properties) => PSObject.AsPSObject(item).Members.Add(
        new PSMemberSet("PSStandardMembers", [new PSPropertySet("DefaultDisplayPropertySet", properties)]));
}
