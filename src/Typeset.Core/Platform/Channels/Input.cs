using Typeset.Core.Text;

namespace Typeset.Core.Platform.Channels;

/// <summary>A file as one builtin reads it.</summary>
internal sealed class Input(OpenFile file, Waiter waiter)
{
    // A terminal has an end for each Ctrl+D, and would wait for another.
    private bool hasEnded;
    private bool hasBegun;

    public OpenFile File { get; } = file;

    public Deadline Deadline { get; set; }

    public bool HasTimedOut { get; private set; }

    /// <summary>Whether there is something to read before the deadline, or else the end.</summary>
    public bool IsReady(Deadline deadline)
    {
        File.Lookahead.Settle();
        return waiter.Until(new Watch(File, Writes: false), deadline);
    }

    /// <summary>Reads through the byte <paramref name="delimiter"/>, but no more than so many characters.</summary>
    public string Read(int delimiter, int characters)
    {
        Extent extent = new(delimiter, characters);
        waiter.Stop.ThrowIfCancellationRequested();
        (HasTimedOut, hasBegun) = (HasTimedOut || (hasBegun && Deadline.HasPassed), true);
        while (!HasTimedOut && !hasEnded && !File.Lookahead.TryFill(extent))
        {
            HasTimedOut = Deadline.HasPassed || !IsReady(Deadline);
        }

        hasEnded |= extent.HasEnded;
        return delimiter == '\n' ? LineEnds.Read(extent.Text, waiter.Platform) : extent.Text;
    }

    public string ReadToEnd() => Utf8Text.Decode(File.ReadAll(waiter, Limits.ValueLength));
}
