using System.Runtime.InteropServices;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Text;

namespace Typeset.Core.Platform.Unix;

/// <summary>A program on Unix. Where the system does not let its end be polled, a thread waits for that.</summary>
internal sealed class UnixChild : Child
{
    private const int AfterSignal = 128;

    // Ready to be read when the program has ended, with what then takes its status.
    private (UnixFile Handle, Action Finish)? polled;

    private UnixChild(int id)
        : base(id)
    {
    }

    public override bool MayHandleInterrupt =>
        ProcessFacts.Field(NumberText.Integer(Id), "SigCgt") is not { } caught
        || ProcessFacts.Family(Id).Count > 1
        || (Convert.ToUInt64(caught, 16) & (1UL << (Signals.Interrupt - 1))) != 0;

    /// <param name="lost">Called if its status was taken by someone else.</param>
    public static UnixChild Watch(int id, Quota openFiles, Action lost)
    {
        UnixChild child = new(id);
        if (HandleOf(id, openFiles) is { } handle)
        {
            child.polled = (handle, Wait);
        }
        else
        {
            Threads.Start(Wait, done: child.Ended);
        }

        return child;

        void Wait()
        {
            if (Reap(id) is not { } status)
            {
                lost();
                return;
            }

            int signal = status & 0x7F;
            child.Status = signal == 0 ? (status >> 8) & 0xFF : AfterSignal + signal;
            child.WasInterrupted = signal == Signals.Interrupt;
        }
    }

    /// <summary>
    /// For a program under a keeper, which writes its id and then its status to a pipe, a line for each.
    /// </summary>
    public static UnixChild WatchThrough(int keeper, UnixFile reports)
    {
        UnixChild child = new(ReadNumber(reports) ?? keeper);
        Threads.Start(Wait, done: child.Ended);
        return child;

        void Wait()
        {
            child.Status = ReadNumber(reports);
            child.WasInterrupted = child.Status == AfterSignal + Signals.Interrupt;
            reports.Release();
            Reap(keeper);
        }
    }

    public override void Await(Waiter waiter)
    {
        if (polled is not var (handle, finish))
        {
            base.Await(waiter);
            return;
        }

        try
        {
            waiter.Until(new Watch(handle, Writes: false));
            finish();
            Ended.Set();
        }
        finally
        {
            handle.Release();
            if (!Ended.IsSet)
            {
                Threads.Start(finish, done: Ended);
            }
        }
    }

    // One that is stopped must be woken to hear it.
    public override void Terminate()
    {
        foreach (int member in ProcessFacts.Family(Id))
        {
            _ = Posix.Kill(member, Signals.Terminate) + Posix.Kill(member, Signals.NumberOf("CONT"));
        }
    }

    // Linux has such descriptors from 5.3, under one number on all of these processors.
    private static UnixFile? HandleOf(int id, Quota openFiles)
    {
        const int OpenProcess = 434;
        bool isKnown = !HostPlatform.IsMac
            && RuntimeInformation.ProcessArchitecture is Architecture.X64 or Architecture.Arm64;
        try
        {
            return isKnown && (int)Posix.SystemCall(OpenProcess, id, 0) is >= 0 and int descriptor
                ? UnixFile.Own(descriptor, FileAccess.Read, FileKind.Fifo, openFiles)
                : null;
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.LimitExceeded)
        {
            return null;
        }
    }

    private static int? Reap(int id)
    {
        int found, status;
        do
        {
            found = Posix.Wait(id, out status, 0);
        }
        while (found < 0 && Marshal.GetLastWin32Error() == Posix.Interrupted);
        return found == id ? status : null;
    }

    private static int? ReadNumber(UnixFile pipe)
    {
        byte[] next = new byte[1];
        int number = 0;
        while (true)
        {
            nint count = Posix.Read(pipe.Descriptor, next, 1);
            if (count > 0 && next[0] == '\n')
            {
                return number;
            }

            if (count == 0 || (count < 0 && Marshal.GetLastWin32Error() != Posix.Interrupted))
            {
                return null;
            }

            number = count > 0 ? (number * 10) + (next[0] - '0') : number;
        }
    }
}
