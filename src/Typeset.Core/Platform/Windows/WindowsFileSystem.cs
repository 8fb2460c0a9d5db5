using Typeset.Core.Platform.Channels;
using Typeset.Core.Platform.Managed;

namespace Typeset.Core.Platform.Windows;

/// <summary>Opens files so that programs can be given them.</summary>
internal sealed class WindowsFileSystem() : ManagedFileSystem(hasWindowsRules: true)
{
    public override OpenFile Open(string path, OpenMode mode, Waiter waiter, int? umask = null)
    {
        FileKind? kind = Stat(path)?.Kind;
        int rights = mode switch
        {
            _ when kind == FileKind.Directory => throw FileErrors.Because(FileErrors.IsFolder),
            OpenMode.Read => Win32.ReadAccess,
            OpenMode.ReadWrite => Win32.ReadAccess | Win32.WriteAccess,
            OpenMode.Append => Win32.AppendAccess,
            _ => Win32.WriteAccess,
        };
        return new WindowsFile(
            Win32.Open(path, rights, CreationOf(mode, kind)), AccessOf(mode), appends: mode == OpenMode.Append);
    }

    protected override FileStream CreateNew(string path) => PrivateFile.Create(path);
}
