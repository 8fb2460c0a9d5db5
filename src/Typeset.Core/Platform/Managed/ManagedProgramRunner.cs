using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform.Managed;

/// <summary>
/// Runs programs through .NET's Process, which gives them only pipes, on descriptors 0 to 2. Pipes between commands are
/// in memory, and threads copy to and from the program's.
/// </summary>
internal sealed class ManagedProgramRunner : IProgramRunner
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
        OpenFile?[] files = [.. Enumerable.Range(0, 3).Select(Redirected)];
        string arguments = string.Join(" ", request.Arguments.Select(argument => Quote(argument, request.Path)));

        // cmd.exe would take a forward slash in its own path for a switch.
        ProcessStartInfo start = new(Path.GetFullPath(request.Path), arguments)
        {
            WorkingDirectory = Path.GetFullPath(request.Folder),
            UseShellExecute = false,
            RedirectStandardInput = files[0] is not null,
            RedirectStandardOutput = files[1] is not null,
            RedirectStandardError = files[2] is not null,
        };
        start.Environment.Clear();
        foreach (KeyValuePair<string, string> variable in request.Environment)
        {
            start.Environment[variable.Key] = variable.Value.Split('\0')[0];
        }

        try
        {
            return new ManagedChild(Process.Start(start), files, this);
        }
        catch (Win32Exception error)
        {
            throw FileErrors.FromNumber(error.NativeErrorCode);
        }

        // Null where the program inherits this process's own.
        OpenFile? Redirected(int descriptor) => request.Descriptors[descriptor] switch
        {
            null => new StreamFile(Stream.Null, FileAccess.ReadWrite),
            OpenFile file => file == standard[descriptor] ? null : file,
        };
    }

    public void Signal(int processId, int signal)
    {
        try
        {
            using Process process = Process.GetProcessById(processId);
            if (signal != 0)
            {
                process.Kill();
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

    private static string Quote(string argument, string program)
    {
        // cmd.exe reads a batch file's arguments as commands, and has no quoting that is safe for these characters.
        if (Regex.IsMatch(program, @"\.(bat|cmd)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)
            && Regex.IsMatch(argument, "[\"%\r\n]"))
        {
            throw new TypesetException(ErrorKind.NotRepresentable,
                "a batch file cannot be given an argument with a quote, a percent sign or a newline");
        }

        return Regex.IsMatch(argument, @"\A[\w/\\:.+-]+\z")
            ? argument
            : "\"" + Regex.Replace(argument.Split('\0')[0], @"(\\*)(""|\z)",
                match => match.Groups[1].Value + match.Value.Replace("\"", "\\\"")) + "\"";
    }
}
