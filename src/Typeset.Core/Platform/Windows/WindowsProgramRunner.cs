using System.Diagnostics;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Platform.Managed;

namespace Typeset.Core.Platform.Windows;

/// <summary>
/// Gives programs real files, and one pipe for two descriptors that are the same, so that their output keeps its order.
/// .NET's Process can do neither.
/// </summary>
internal sealed class WindowsProgramRunner : ManagedProgramRunner
{
    protected override Launched Launch(ProgramRequest request, OpenFile?[] files)
    {
        // cmd.exe would take a forward slash in a path for a switch.
        CommandLine command = CommandLine.For(Path.GetFullPath(request.Path), request.Arguments);
        var pipes = new AnonymousPipeServerStream?[files.Length];
        List<SafeFileHandle> handles = [];
        try
        {
            for (int descriptor = 0; descriptor < files.Length; descriptor++)
            {
                handles.Add(descriptor == 2 && files[2] == files[1]
                    ? Inheritable(handles[1])
                    : HandleFor(files[descriptor], isInput: descriptor == 0, out pipes[descriptor]));
            }

            (int id, Func<int> awaitStatus) = ProcessStart.Run(command, request, handles);
            return new(id, pipes, awaitStatus);
        }
        catch
        {
            Array.ForEach(pipes, pipe => pipe?.Dispose());
            throw;
        }
        finally
        {
            handles.ForEach(handle => handle.Dispose());
        }
    }

    protected override void End(Process process, int signal) =>
        Win32.Check(Win32.TerminateProcess(process.SafeHandle, Signals.StatusAfter(signal)));

    private static SafeFileHandle Inheritable(SafeHandle handle)
    {
        const int OwnProcess = -1;
        const int SameAccess = 2;
        Win32.Check(Win32.DuplicateHandle(
            OwnProcess, handle, OwnProcess, out SafeFileHandle copy, access: 0, isInherited: true, SameAccess));
        return copy;
    }

    private static SafeFileHandle NullHandle() =>
        Win32.Open(Paths.NullDevice, Win32.ReadAccess | Win32.WriteAccess, FileMode.Open);

    // A process without a console may have no standard handles.
    private static SafeFileHandle StandardHandle(int descriptor) =>
        Win32.GetStdHandle(-10 - descriptor) is not (0 or -1) and nint own ? new(own, ownsHandle: false) : NullHandle();

    private SafeFileHandle HandleFor(OpenFile? file, bool isInput, out AnonymousPipeServerStream? pipe)
    {
        pipe = null;
        if (file is WindowsFile { HandleForProgram: { } real })
        {
            return Inheritable(real);
        }

        if (file is null || StandardNumberOf(file) >= 0)
        {
            using SafeFileHandle own = file is null ? NullHandle() : StandardHandle(StandardNumberOf(file));
            return Inheritable(own);
        }

        pipe = new(isInput ? PipeDirection.Out : PipeDirection.In, HandleInheritability.None, OpenFile.BlockSize);
        using SafePipeHandle farEnd = pipe.ClientSafePipeHandle;
        return Inheritable(farEnd);
    }
}
