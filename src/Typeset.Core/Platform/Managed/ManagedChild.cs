using System.Diagnostics;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Platform.Managed;

/// <summary>A program that .NET started. Threads copy to and from its pipes.</summary>
internal sealed class ManagedChild : Child
{
    private readonly IProgramRunner runner;

    /// <param name="files">For descriptors 0 to 2; null where the program has this process's own.</param>
    public ManagedChild(Process process, OpenFile?[] files, IProgramRunner runner)
        : base(process.Id)
    {
        this.runner = runner;
        CancellationTokenSource exited = new();
        Latch? feeding = files[0] is { } input ? Feed(input, process.StandardInput.BaseStream, exited.Token) : null;
        Latch?[] collecting =
        [
            files[1] is { } output ? Collect(process.StandardOutput.BaseStream, output) : null,
            files[2] is { } errors ? Collect(process.StandardError.BaseStream, errors) : null,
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

    private Latch Feed(OpenFile input, Stream pipe, CancellationToken stop) =>
        Copy(input, new(pipe, FileAccess.Write), waiter => InputFeed.Run(input, pipe, waiter), stop);

    private Latch Collect(Stream pipe, OpenFile output)
    {
        StreamFile source = new(pipe, FileAccess.Read);
        return Copy(output, source, waiter => source.CopyTo([output], waiter), CancellationToken.None);
    }

    // Letting go of both ends is what tells either side that the other has gone.
    private Latch Copy(OpenFile shared, StreamFile pipe, Action<Waiter> copy, CancellationToken stop)
    {
        shared.Hold();
        return Threads.Start(() =>
        {
            using Waiter waiter = new(HostPlatform.Create() with { Programs = runner }, stop);
            try
            {
                copy(waiter);
            }
            catch (Exception error) when (MeansReaderHasEnded(error))
            {
                // What is left stays where it is.
            }

            shared.Release();
            pipe.Release();
        });
    }

    private static bool MeansReaderHasEnded(Exception error) =>
        error is TypesetException or KilledException or IOException or OperationCanceledException
            or ObjectDisposedException;
}
