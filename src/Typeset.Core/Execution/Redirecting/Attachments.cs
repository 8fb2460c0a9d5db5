using Typeset.Core.Execution.Jobs;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Execution.Redirecting;

/// <summary>What a process substitution or MULTIOS leaves to be done when its command ends.</summary>
internal sealed record Attachment
{
    /// <summary>Closes its descriptor, or removes its file.</summary>
    public Action? Close { get; init; }

    /// <summary>The job that takes what is written to <see cref="WriteEnd"/>.</summary>
    public Job? Reader { get; init; }

    public OpenFile? WriteEnd { get; init; }

    public bool IsAwaited { get; init; }
}

/// <summary>One thread's attachments, innermost last.</summary>
internal sealed class Attachments(Waiter waiter)
{
    private readonly List<Attachment> open = [];
    private readonly List<Job> left = [];

    public int Count => open.Count;

    /// <summary>The readers that were not waited for, and may still have output to give.</summary>
    public IReadOnlyList<Job> Left => left;

    public void Add(Attachment attachment) => open.Add(attachment);

    /// <summary>
    /// A program may hand its descriptors on to a daemon, so a substitution among them is not waited for.
    /// </summary>
    public void LeaveSubstitutionsSince(int mark)
    {
        for (int i = mark; i < open.Count; i++)
        {
            open[i] = open[i].Close is null ? open[i] : open[i] with { IsAwaited = false };
        }
    }

    /// <summary>Closes them without waiting, as after a failure.</summary>
    public void CloseSince(int mark)
    {
        for (int i = open.Count - 1; i >= mark; i--)
        {
            if (open[i].Close is { } close)
            {
                open[i] = open[i] with { Close = null };
                close();
            }
        }
    }

    /// <summary>
    /// Closes them, and waits where that is due. A reader stays while <c>exec</c> or a job still feeds it.
    /// </summary>
    public void EndSince(int mark)
    {
        CloseSince(mark);
        for (int i = open.Count - 1; i >= mark; i--)
        {
            Attachment attachment = open[i];
            if (attachment is { Reader.Ended.IsSet: false, WriteEnd.IsClosed: false })
            {
                continue;
            }

            open.RemoveAt(i);
            if (attachment is { Reader: { } awaited, IsAwaited: true })
            {
                waiter.Until(awaited.Ended);
                waiter.Attend();
            }
            else if (attachment.Reader is { } reader)
            {
                left.RemoveAll(job => job.Ended.IsSet);
                left.Add(reader);
            }
        }
    }
}
