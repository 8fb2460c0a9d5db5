using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Builtins.Modules.SystemCalls;

/// <summary><c>zsystem flock</c>. A lock is an open file's, so that jobs, which are threads, heed it.</summary>
internal static class LockBuiltin
{
    private const int TimedOut = 2;
    private const double SecondsBetweenTries = 0.01;

    public static int Run(Call call) => Switches.Apply(call, "ef:i:rt:u", (_, switches) => switches.Operands switch
    {
        [string descriptor] when switches['u'] => Unlock(call, descriptor),
        [string name] => Lock(call, switches, name),
        _ => call.Fail(ErrorKind.InvalidArgument, "flock: expected one argument"),
    });

    private static int Unlock(Call call, string word)
    {
        long number = call.Shell.Calculator.Evaluate(word).Integer;
        if (number is < 0 or > int.MaxValue || call.Process.Descriptors[(int)number] is not HeldLock)
        {
            return call.Fail(ErrorKind.InvalidArgument, $"flock: file descriptor {word} not in use for locking");
        }

        call.Process.Descriptors.Set((int)number, null);
        return 0;
    }

    private static int Lock(Call call, Switches switches, string name)
    {
        string path = call.Process.Resolve(name);
        IFileSystem files = call.Process.Platform.Files;
        if (files.Stat(path) is not { } facts)
        {
            string purpose = switches['r'] ? "reading" : "writing";
            return call.Fail(ErrorKind.FileError, $"failed to open {name} for {purpose}: {FileErrors.Missing}");
        }

        OpenFile file = files.Open(path, switches['r'] ? OpenMode.Read : OpenMode.ReadWrite, call.Process.Waiter);
        HeldLock held = new(file, (call.Process.Descriptors, facts.Identity));
        try
        {
            // A shell never waits for a lock of its own.
            bool isOwn = call.Process.Descriptors.All.Any(each => held.Claim.Equals((each as HeldLock)?.Claim));
            int status = isOwn ? 0 : Acquire(call, switches, file);
            int descriptor = status == 0 ? call.Process.Descriptors.Add(held, Descriptors.LowestNamed) : 0;
            if (status == 0 && switches.ValueOf('f') is { } variable)
            {
                call.Shell.Assign(variable, new IntegerOperand(descriptor));
            }

            return status;
        }
        finally
        {
            held.Release();
        }
    }

    private static int Acquire(Call call, Switches switches, OpenFile file)
    {
        double? seconds = switches.ValueOf('t') is { } time ? call.Shell.Calculator.Evaluate(time).Float : null;
        Deadline deadline = seconds > 0 ? Deadline.After(seconds.Value) : default;
        while (!file.TryLock(isShared: switches['r']))
        {
            if (seconds == 0)
            {
                return call.Fail(ErrorKind.FileError, $"failed to lock file {switches.Operands[0]}: it is locked");
            }

            if (deadline.HasPassed)
            {
                return TimedOut;
            }

            call.Process.Waiter.Until(new Latch(), Deadline.After(SecondsBetweenTries));
        }

        return 0;
    }

    /// <summary>Keeps a locked file from programs and jobs, which would hold the lock as long as they ran.</summary>
    private sealed class HeldLock(OpenFile file, (Descriptors Owner, object? File) claim) : Channel
    {
        private readonly NullDevice standIn = new();

        public object Claim { get; } = claim;

        public override OpenFile ForProgram(Waiter waiter) => standIn.ForProgram(waiter);

        public override Channel ForOtherThread(Waiter waiter) => standIn;

        protected override void Close()
        {
            standIn.Release();
            file.Unlock();
            file.Release();
        }
    }
}
