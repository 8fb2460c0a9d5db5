using System.Runtime.InteropServices;

namespace Typeset.Core.Platform;

/// <summary>A program started on Unix. Disposing of one that still runs ends it and its children.</summary>
internal sealed class ChildProcess : IDisposable
{
    private const int NoSuchFile = 2;
    private const int NotExecutable = 8;
    private const int BrokenPipeSignal = 13;
    private const int OpaqueSize = 1024;
    private const short ResetsSignals = 4;
    private const int WithoutWaiting = 1;

    private readonly int id;
    private readonly bool usesTerminal;
    private bool hasEnded;

    private ChildProcess(int id, bool usesTerminal) => (this.id, this.usesTerminal) = (id, usesTerminal);

    public int Status { get; private set; }

    public static ChildProcess Start(ProgramRequest request, int? input, int output, int error)
    {
        using var memory = new NativeBlocks();
        var (actions, attributes) = (memory.Allocate(OpaqueSize), memory.Allocate(OpaqueSize));
        var arguments = memory.Strings([request.Name ?? request.Path, .. request.Arguments]);
        var environment = memory.Strings(request.Environment.Select(variable => variable.Key + "=" + variable.Value));
        Check(Posix.CreateActions(actions));
        Check(Posix.CreateAttributes(attributes));
        var usesTerminal = input is null && !Console.IsInputRedirected;
        try
        {
            Check(input is { } descriptor ? Posix.AddDuplicate(actions, descriptor, 0) : 0);
            Check(Posix.AddDuplicate(actions, output, 1));
            Check(Posix.AddDuplicate(actions, error, 2));
            Check(Posix.AddChangeFolder(actions, memory.String(request.Folder)));
            RestoreBrokenPipeSignal(attributes);
            LendTerminal(usesTerminal, true);
            var failure = Posix.Spawn(out var id, Posix.CString(request.Path), actions, attributes, arguments, environment);
            LendTerminal(usesTerminal && failure != 0, false);
            return failure == 0 ? new ChildProcess(id, usesTerminal) : throw Explain(failure, request);
        }
        finally
        {
            _ = Posix.DestroyActions(actions);
            _ = Posix.DestroyAttributes(attributes);
        }
    }

    public bool HasEnded() => hasEnded || Collect(WithoutWaiting);

    public void Dispose()
    {
        if (!HasEnded())
        {
            ProcessTree.End(id);
            Collect(0);
        }

        LendTerminal(usesTerminal, false);
    }

    // .NET ignores SIGPIPE, and a program would inherit that.
    private static void RestoreBrokenPipeSignal(nint attributes)
    {
        var signals = new long[16];
        signals[0] = 1L << (BrokenPipeSignal - 1);
        Check(Posix.SetDefaultSignals(attributes, signals));
        Check(Posix.SetFlags(attributes, ResetsSignals));
    }

    // .NET turns the terminal's echo off for its own reading.
    private static void LendTerminal(bool applies, bool isLent)
    {
        if (applies)
        {
            Posix.LendTerminal(isLent ? 1 : 0);
        }
    }

    private static TypesetException Explain(int failure, ProgramRequest request) => failure switch
    {
        NotExecutable => FileErrors.Because("exec format error (a script needs a #! line)"),
        NoSuchFile when !Directory.Exists(request.Folder) => FileErrors.Because("the current directory no longer exists"),
        NoSuchFile when File.Exists(request.Path) => FileErrors.Because("bad interpreter: " + FileErrors.Missing),
        _ => FileErrors.FromNumber(failure),
    };

    private static void Check(int errorNumber)
    {
        if (errorNumber != 0)
        {
            throw FileErrors.FromNumber(errorNumber);
        }
    }

    private bool Collect(int options)
    {
        int found, status;
        do
        {
            found = Posix.Wait(id, out status, options);
        }
        while (found < 0 && Marshal.GetLastWin32Error() == Posix.Interrupted);

        var signal = status & 0x7F;
        Status = signal == 0 ? (status >> 8) & 0xFF : 128 + signal;
        return hasEnded = found != 0;
    }
}
