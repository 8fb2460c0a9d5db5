using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform.Windows;

/// <summary>
/// A file whose position is the system's, so that builtins and programs go on where the other left off. .NET's streams
/// keep a position of their own.
/// </summary>
internal sealed class WindowsFile(SafeFileHandle handle, FileAccess access, bool appends) : OpenFile(access)
{
    private const int Disk = 1;
    private const int EndOfPipe = 109;

    /// <summary>Null if it appends: programs built on Cygwin, as Git's are, cannot write to such a handle.</summary>
    public SafeFileHandle? HandleForProgram => appends ? null : handle;

    public override int TryRead(byte[] bytes, int count) =>
        Win32.ReadFile(handle, bytes, count, out int done) || Marshal.GetLastWin32Error() == EndOfPipe
            ? done
            : throw Win32.LastError();

    public override int TryWrite(byte[] bytes, int start, int count) =>
        Win32.WriteFile(handle, ref bytes[start], count, out int done) ? done : throw Win32.LastError();

    public override int? TryPeek(byte[] bytes)
    {
        if (Win32.GetFileType(handle) != Disk)
        {
            return null;
        }

        int count = TryRead(bytes, bytes.Length);
        Skip(-count);
        return count;
    }

    public override void Skip(int count) => Win32.Check(Win32.Seek(handle, count, out _, SeekOrigin.Current));

    protected override void Close()
    {
        base.Close();
        handle.Dispose();
    }
}
