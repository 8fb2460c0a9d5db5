using System.Diagnostics;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform.Managed;

/// <summary>A program that .NET started. It is given its input as fast as it arrives, whether it reads it or not.</summary>
internal sealed class ManagedChild : Child
{
    private readonly IProgramRunner runner;

    /// <param name="files">For descriptors 0 to 2; null where the program has this process's own.</param>
    public ManagedChild(Process process, OpenFile?[] files, IProgramRunner runner)
        : base(process.Id)
    {
        this.runner = runner;
        CancellationTokenSource exited = new();
        Latch? feeding = files[0] is { } input ? Copy(input.Hold(), Wrap(process.StandardInput.BaseStream), exited.Token) : null;
        Latch?[] collecting =
        [
            files[1] is { } output ? Copy(Wrap(process.StandardOutput.BaseStream), output.Hold(), default) : null,
            files[2] is { } errors ? Copy(Wrap(process.StandardError.BaseStream), errors.Hold(), default) : null,
        ];
        Threads.Start(Wait, done: Ended);

        void Wait()
        {
            // Something that it left running may hold its output for any time.
            const double SecondsForLastOutput = 1;
            process.WaitForExit();
            Status = process.ExitCode;
            exited.Cancel();
            Deadline deadline = Deadline.After(SecondsForLastOutput);
            Array.ForEach([feeding, .. collecting], copying => copying?.Block(deadline));
            process.Dispose();
        }
    }

    public override void Terminate() => ProcessTree.End(Id);

    private static StreamFile Wrap(Stream pipe) => new(pipe, FileAccess.ReadWrite);

    // Letting go of both ends is what tells either side that the other has gone.
    private Latch Copy(Channel from, Channel to, CancellationToken stop) => Threads.Start(() =>
    {
        using Waiter waiter = new(HostPlatform.Create() with { Programs = runner }, stop);
        try
        {
            ((OpenFile)from).CopyTo([(OpenFile)to], waiter);
        }
        catch (Exception error) when (error is TypesetException or KilledException or OperationCanceledException or ObjectDisposedException)
        {
            // The reader has ended first.
        }

        from.Release();
        to.Release();
    });
}
