using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Typeset.Core.Text;

namespace Typeset.Core.Platform;

/// <summary>
/// Runs programs through .NET's Process, for Windows. A program is given all the input that remains, whether it reads it or not.
/// </summary>
internal sealed class ManagedProgramRunner : IProgramRunner
{
    private const int QueuedChunks = 16;

    public int Run(ProgramRequest request, CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        var input = request.Input is null ? null : Utf8Text.Encode(request.Input.ReadToEnd());
        using var process = Start(request);
        using var abandon = CancellationTokenSource.CreateLinkedTokenSource(stop);
        try
        {
            if (input is not null)
            {
                InBackground(() => Feed(process.StandardInput.BaseStream, input));
            }

            Relay(process, request, abandon.Token);
            while (!process.WaitForExit(50))
            {
                stop.ThrowIfCancellationRequested();
            }

            return process.ExitCode;
        }
        finally
        {
            abandon.Cancel();
            if (!process.HasExited)
            {
                ProcessTree.End(process.Id);
            }
        }
    }

    private static Process Start(ProgramRequest request)
    {
        var start = new ProcessStartInfo(request.Path,
            string.Join(" ", request.Arguments.Select(argument => Quote(argument, request.Path))))
        {
            WorkingDirectory = request.Folder,
            UseShellExecute = false,
            RedirectStandardInput = request.Input is not null,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment.Clear();
        foreach (var variable in request.Environment)
        {
            start.Environment[variable.Key] = variable.Value.Split('\0')[0];
        }

        try
        {
            return Process.Start(start);
        }
        catch (Win32Exception error)
        {
            throw FileErrors.FromNumber(error.NativeErrorCode);
        }
    }

    private static string Quote(string argument, string program)
    {
        // cmd.exe reads a batch file's arguments as commands, and has no quoting that is safe for these characters.
        if (Regex.IsMatch(program, @"\.(bat|cmd)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)
            && Regex.IsMatch(argument, "[\"%\r\n]"))
        {
            throw new TypesetException(ErrorKind.NotRepresentable,
                "a batch file cannot be given an argument with a quote, a percent sign or a newline");
        }

        return Regex.IsMatch(argument, @"\A[\w/\\:.=+-]+\z")
            ? argument
            : "\"" + Regex.Replace(argument.Split('\0')[0], @"(\\*)(""|\z)",
                match => match.Groups[1].Value + match.Value.Replace("\"", "\\\"")) + "\"";
    }

    private static void Relay(Process process, ProgramRequest request, CancellationToken abandon)
    {
        var chunks = new BlockingCollection<(Output Target, string Text)>(QueuedChunks);
        var (output, error) = (process.StandardOutput.BaseStream, process.StandardError.BaseStream);
        InBackground(() => Collect(output, request.Output, chunks, abandon));
        InBackground(() => Collect(error, request.Error, chunks, abandon));
        for (var open = 2; open > 0;)
        {
            var (target, text) = chunks.Take(abandon);
            if (text.Length == 0)
            {
                open--;
            }
            else
            {
                target.Write(text);
            }
        }
    }

    private static void Collect(Stream stream, Output target, BlockingCollection<(Output, string)> chunks, CancellationToken abandon)
    {
        using var source = new StreamInput(stream);
        try
        {
            for (var text = source.ReadSome(); text.Length > 0; text = source.ReadSome())
            {
                chunks.Add((target, text), abandon);
            }
        }
        finally
        {
            chunks.Add((target, ""), abandon);
        }
    }

    private static void Feed(Stream stream, byte[] input)
    {
        using (stream)
        {
            stream.Write(input, 0, input.Length);
        }
    }

    // A task keeps its failure to itself, which suits a program that stops reading and a run that is abandoned.
    private static void InBackground(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
