using System.Runtime.CompilerServices;
using Typeset.Core.Platform;

namespace Typeset.Core.Execution.Hosts;

/// <summary>What lasts as long as one call from the host.</summary>
internal sealed class HostCall(IScriptHost host, IPlatform platform)
{
    private int seenCollections;
    private long memoryBaseline;

    public IScriptHost Host { get; } = host;

    public CancellationToken Stop { get; } = host.Stop;

    /// <summary>The system, or the part of it that this call may reach.</summary>
    public IPlatform Platform { get; set; } = platform;

    /// <summary>The files that <c>exec</c> opened, to be closed when the call ends.</summary>
    public List<Channel> KeptChannels { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Checkpoint()
    {
        Stop.ThrowIfCancellationRequested();
        if (GC.CollectionCount(0) != seenCollections)
        {
            CheckMemory();
        }
    }

    private void CheckMemory()
    {
        const int Megabyte = 1 << 20;
        seenCollections = GC.CollectionCount(0);
        if (memoryBaseline == 0)
        {
            memoryBaseline = GC.GetTotalMemory(forceFullCollection: false);
        }
        else if ((GC.GetTotalMemory(forceFullCollection: false) - memoryBaseline) / Megabyte > Limits.MemoryGrowth.Maximum)
        {
            Limits.MemoryGrowth.Check((GC.GetTotalMemory(forceFullCollection: true) - memoryBaseline) / Megabyte);
        }
    }
}
