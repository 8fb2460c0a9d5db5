using System.ComponentModel;
using System.Diagnostics;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform.Managed;

/// <summary>
/// Runs programs through .NET's Process, which gives them only pipes, on descriptors 0 to 2. Pipes between commands are
/// in memory, and threads copy to and from the program's.
/// </summary>
internal class ManagedProgramRunner : IProgramRunner
{
    // Every change to a pipe is announced here, so that one wait serves for any number of them.
    private readonly object changes = new();
    private readonly OpenFile?[] standard = new OpenFile?[3];

    public bool PassesAllDescriptors => false;

    public OpenFile Standard(int descriptor) => standard[descriptor] ??= descriptor switch
    {
        0 => new StreamFile(Console.OpenStandardInput(), FileAccess.Read, isTerminal: !Console.IsInputRedirected),
        1 => new StreamFile(Console.OpenStandardOutput(), FileAccess.Write, isTerminal: !Console.IsOutputRedirected),
        _ => new StreamFile(Console.OpenStandardError(), FileAccess.Write, isTerminal: !Console.IsErrorRedirected),
    };

    public Pipe CreatePipe() => MemoryPipe.Create(changes);

    public bool[] Poll(Watch[] watches, int milliseconds)
    {
        lock (changes)
        {
            if (!Array.Exists(watches, MemoryPipe.IsReady))
            {
                Monitor.Wait(changes, milliseconds);
            }

            return Array.ConvertAll(watches, MemoryPipe.IsReady);
        }
    }

    public Child Start(ProgramRequest request)
    {
        OpenFile?[] files = [.. request.Descriptors.Take(standard.Length)];
        return new ManagedChild(Launch(request, files), files, this);
    }

    public void Signal(int processId, int signal)
    {
        if (Signals.Names.ElementAtOrDefault(signal)
            is not ("EXIT" or "HUP" or "INT" or "QUIT" or "KILL" or "TERM"))
        {
            throw FileErrors.Because("on this system a signal can only end a process");
        }

        try
        {
            using Process process = Process.GetProcessById(processId);
            if (signal != 0)
            {
                End(process, signal);
            }
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException or Win32Exception)
        {
            throw FileErrors.Because(error is Win32Exception ? FileErrors.Denied : "no such process");
        }
    }

    public IDisposable? LendTerminal() => null;

    public IDisposable? ChangeTerminal(OpenFile terminal, bool hidesInput, bool takesKeys) =>
        throw new TypesetException(
            ErrorKind.NotSupported, "hidden input and single keys cannot be read on this system");

    /// <param name="files">For descriptors 0 to 2; null where one is closed.</param>
    protected virtual Launched Launch(ProgramRequest request, OpenFile?[] files)
    {
        for (int descriptor = 0; descriptor < files.Length; descriptor++)
        {
            files[descriptor] ??= new StreamFile(Stream.Null, FileAccess.ReadWrite);
        }

        ProcessStartInfo start = new(request.Path, ArgumentText.Join(request.Arguments))
        {
            WorkingDirectory = request.Folder,
            UseShellExecute = false,
            RedirectStandardInput = files[0] != standard[0],
            RedirectStandardOutput = files[1] != standard[1],
            RedirectStandardError = files[2] != standard[2],
        };
        start.Environment.Clear();
        foreach (KeyValuePair<string, string> variable in request.Environment)
        {
            start.Environment[variable.Key] = variable.Value.Split('\0')[0];
        }

        try
        {
            Process process = Process.Start(start);
            Stream?[] pipes =
            [
                start.RedirectStandardInput ? process.StandardInput.BaseStream : null,
                start.RedirectStandardOutput ? process.StandardOutput.BaseStream : null,
                start.RedirectStandardError ? process.StandardError.BaseStream : null,
            ];
            return new(process.Id, pipes, () => AwaitStatus(process));
        }
        catch (Win32Exception error)
        {
            throw FileErrors.FromNumber(error.NativeErrorCode);
        }
    }

    protected virtual void End(Process process, int signal) => process.Kill();

    /// <summary>Which of this process's own descriptors a file is; -1 for none.</summary>
    protected int StandardNumberOf(OpenFile file) => Array.IndexOf(standard, file);

    private static int AwaitStatus(Process process)
    {
        using (process)
        {
            process.WaitForExit();
            return process.ExitCode;
        }
    }
}
