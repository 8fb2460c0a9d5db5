using Typeset.Core.Execution.Jobs;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Execution.Redirecting;

/// <summary>Makes two channels one, by a job that copies. The caller must release the result.</summary>
internal static class Multios
{
    public static OpenFile Tee(ShellProcess process, Channel first, Channel second)
    {
        Pipe pipe = process.Platform.Programs.CreatePipe();
        Job copying = StartCopying(process, [pipe.ReadEnd], [first, second], pipe);
        process.Thread.Attachments.Add(new() { Reader = copying, WriteEnd = pipe.WriteEnd, IsAwaited = true });
        pipe.ReadEnd.Release();
        return pipe.WriteEnd;
    }

    public static OpenFile Concatenate(ShellProcess process, Channel first, Channel second)
    {
        Pipe pipe = process.Platform.Programs.CreatePipe();
        StartCopying(process, [first, second], [pipe.WriteEnd], pipe);
        pipe.WriteEnd.Release();
        return pipe.ReadEnd;
    }

    private static Job StartCopying(ShellProcess process, Channel[] from, Channel[] to, Pipe pipe)
    {
        try
        {
            OpenFile[] sources =
                Array.ConvertAll(from, channel => channel.Source ?? throw FileErrors.Because(FileErrors.BadDescriptor));
            OpenFile[] targets = Array.ConvertAll(to, channel => channel.ForProgram(process.Waiter));

            // A sink is its own thread's to let go of. The others keep their files open.
            Channel[] held = [.. from.Concat(to).Select(channel => channel.ForOtherThread(process.Waiter).Hold())];
            return Job.Start(process, JobKind.Attached, cleanUp: () =>
                Array.ForEach(held, channel => channel.Release()), work: thread =>
            {
                Array.ForEach(sources, source => source.CopyTo(targets, thread.Waiter));
                return 0;
            });
        }
        catch (TypesetException)
        {
            pipe.Release();
            throw;
        }
    }
}
