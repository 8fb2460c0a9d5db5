using Typeset.Core.Platform.Channels;
using Typeset.Core.Platform.Managed;

namespace Typeset.Core.Platform.Windows;

/// <summary>Opens files so that programs can be given them, and tells links from other reparse points.</summary>
internal sealed class WindowsFileSystem() : ManagedFileSystem(hasWindowsRules: true)
{
    /// <summary>What CreateFile is asked for. Programs expect to read the attributes of a file they write.</summary>
    public static (int Rights, FileMode Creation) RequestFor(OpenMode mode, FileKind? existing) => (mode switch
    {
        _ when existing == FileKind.Directory => throw FileErrors.Because(FileErrors.IsFolder),
        OpenMode.Read => Win32.ReadAccess,
        OpenMode.ReadWrite => Win32.ReadAccess | Win32.WriteAccess,
        OpenMode.Append => Win32.AppendAccess,
        _ => Win32.WriteAccess | Win32.ReadAttributes,
    }, CreationOf(mode, existing));

    /// <summary>Only a tag with this bit stands for another name. That of OneDrive's files does not.</summary>
    public static bool IsTagOfLink(int tag) => (tag & 0x20000000) != 0;

    public override OpenFile Open(string path, OpenMode mode, Waiter waiter, int? umask = null)
    {
        (int rights, FileMode creation) = RequestFor(mode, Stat(path)?.Kind);
        return new WindowsFile(Win32.Open(path, rights, creation), AccessOf(mode), appends: mode == OpenMode.Append);
    }

    protected override bool IsLink(FileSystemInfo entry) =>
        base.IsLink(entry) && (Win32.ReparseTag(entry.FullName) is not { } tag || IsTagOfLink(tag));

    protected override FileStream CreateNew(string path) => PrivateFile.Create(path);
}
