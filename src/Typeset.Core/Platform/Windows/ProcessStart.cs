using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Typeset.Core.Platform.Windows;

/// <summary>
/// Creates a process that inherits three handles, and none of those meant for one that starts beside it.
/// </summary>
internal static class ProcessStart
{
    private const int HandleList = 0x20002;
    private const int UsesHandles = 0x100;
    private const int IgnoresInterrupt = 0x200;
    private const int UnicodeEnvironment = 0x400;
    private const int HasAttributes = 0x80000;
    private const int EndedByInterrupt = unchecked((int)0xC000013A);

    public static (int Id, Func<int> AwaitStatus) Run(
        CommandLine command, ProgramRequest request, List<SafeFileHandle> standard)
    {
        nint[] handles = [.. standard.Select(handle => handle.DangerousGetHandle())];
        nint size = 0;
        Win32.StartAttributes(0, count: 1, flags: 0, ref size);
        nint attributes = Marshal.AllocHGlobal(size);
        GCHandle pinned = GCHandle.Alloc(handles, GCHandleType.Pinned);
        try
        {
            Win32.Check(Win32.StartAttributes(attributes, count: 1, flags: 0, ref size));
            Win32.Check(Win32.SetAttribute(
                attributes, flags: 0, HandleList, pinned.AddrOfPinnedObject(), handles.Length * IntPtr.Size));
            Win32.ProcessHandles started = Create(command, request, handles, attributes);
            Win32.CloseHandle(started.Thread);
            return (started.ProcessId, () => AwaitStatus(started.Process));
        }
        finally
        {
            Win32.EndAttributes(attributes);
            Marshal.FreeHGlobal(attributes);
            pinned.Free();
        }
    }

    private static Win32.ProcessHandles Create(
        CommandLine command, ProgramRequest request, nint[] handles, nint attributes)
    {
        Win32.Startup startup = new()
        {
            Size = Marshal.SizeOf<Win32.Startup>(),
            Flags = UsesHandles,
            Input = handles[0],
            Output = handles[1],
            Errors = handles[2],
            Attributes = attributes,
        };
        int flags = UnicodeEnvironment | HasAttributes | (request.IsInBackground ? IgnoresInterrupt : 0);
        Win32.Check(Win32.CreateProcess(
            command.Program, [.. command.Text, '\0'], 0, 0, inherits: true, flags, BlockOf(request.Environment),
            Path.GetFullPath(request.Folder), ref startup, out Win32.ProcessHandles started));
        return started;
    }

    // Windows wants the names sorted.
    private static char[] BlockOf(IEnumerable<KeyValuePair<string, string>> environment) =>
        (string.Concat(environment.OrderBy(entry => entry.Key, StringComparer.OrdinalIgnoreCase)
            .Select(entry => $"{entry.Key}={entry.Value.Split('\0')[0]}\0")) + "\0\0").ToCharArray();

    private static int AwaitStatus(nint process)
    {
        _ = Win32.Wait(process, Timeout.Infinite);
        Win32.GetExitCodeProcess(process, out int status);
        Win32.CloseHandle(process);
        return status == EndedByInterrupt ? Signals.StatusAfter(Signals.Interrupt) : status;
    }
}
