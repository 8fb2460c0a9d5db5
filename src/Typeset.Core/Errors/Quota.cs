namespace Typeset.Core.Errors;

/// <summary>Counts how many of something are in use, on any thread, and refuses to go past a limit.</summary>
internal sealed class Quota(Limit limit)
{
    private int used;

    public int Used => Volatile.Read(ref used);

    public void Take()
    {
        if (Interlocked.Increment(ref used) > limit.Maximum)
        {
            Return();
            throw limit.Exceeded();
        }
    }

    public void Return() => Interlocked.Decrement(ref used);
}
