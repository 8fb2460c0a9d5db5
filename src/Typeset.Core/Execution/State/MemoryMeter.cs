namespace Typeset.Core.Execution.State;

/// <summary>
/// Holds one thread to the limit on memory. The heap is the whole process's, so its growth counts only as far as the
/// host cannot have caused it, and the thread itself can.
/// </summary>
internal struct MemoryMeter
{
    private const int Megabyte = 1 << 20;

    // .NET Standard lacks it, though every runtime since .NET Framework 4.8 has it.
    private static readonly Func<long> Allocated =
        (Func<long>?)typeof(GC).GetMethod("GetAllocatedBytesForCurrentThread")?.CreateDelegate(typeof(Func<long>))
        ?? (() => GC.GetTotalMemory(forceFullCollection: false));

    private long heapAtStart;
    private long allocatedAtStart;
    private long lastByHost;
    private long keptByHost;

    public static long AllocatedByThread() => Allocated();

    /// <summary>For memory that is about to be taken all at once, or outside the heap.</summary>
    public static void CheckRoomFor(long bytes) => Limits.MemoryGrowth.Check(bytes / Megabyte);

    public void Check(long allocatedByHost)
    {
        long heap = GC.GetTotalMemory(forceFullCollection: false);
        if (heapAtStart == 0)
        {
            (heapAtStart, allocatedAtStart, lastByHost) = (heap, Allocated(), allocatedByHost);
            return;
        }

        keptByHost = Math.Min(keptByHost + allocatedByHost - lastByHost, Math.Max(0, heap - heapAtStart));
        lastByHost = allocatedByHost;
        if (Own(heap) / Megabyte > Limits.MemoryGrowth.Maximum)
        {
            CheckRoomFor(Own(GC.GetTotalMemory(forceFullCollection: true)));
        }
    }

    private readonly long Own(long heap) => Math.Min(heap - heapAtStart - keptByHost, Allocated() - allocatedAtStart);
}
