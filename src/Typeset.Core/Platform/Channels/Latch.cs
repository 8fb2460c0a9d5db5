namespace Typeset.Core.Platform.Channels;

/// <summary>Something that happens once, on any thread, and that other threads wait for.</summary>
internal sealed class Latch
{
    private readonly List<Waiter> listeners = [];
    private volatile bool isSet;

    public bool IsSet => isSet;

    public void Set()
    {
        lock (listeners)
        {
            isSet = true;
            listeners.ForEach(listener => listener.Wake());
            listeners.Clear();
            Monitor.PulseAll(listeners);
        }
    }

    public void Notify(Waiter waiter)
    {
        lock (listeners)
        {
            if (!isSet && !listeners.Contains(waiter))
            {
                listeners.Add(waiter);
            }
        }
    }

    /// <summary>Waits without a <see cref="Waiter"/>, for a thread that has been stopped and is cleaning up.</summary>
    public bool Block(Deadline deadline = default)
    {
        lock (listeners)
        {
            return isSet || Monitor.Wait(listeners, deadline.Milliseconds);
        }
    }
}
