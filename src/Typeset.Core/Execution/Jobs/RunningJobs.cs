using Typeset.Core.Execution.Hosts;
using Typeset.Core.Platform;

namespace Typeset.Core.Execution.Jobs;

/// <summary>All of a runspace's jobs that have not ended, whichever thread started them.</summary>
internal sealed class RunningJobs
{
    // Above the highest process id of Linux and macOS, so that a signal meant for a job never reaches a process.
    private const int LowestId = 5_000_000;

    private readonly Dictionary<Job, HostCall> starters = [];
    private int count;

    /// <summary>Their runspace has closed. As when a shell is killed, their programs go on.</summary>
    public bool AreAbandoned { get; private set; }

    public static bool IsOwnId(int id) => id >= LowestId;

    public int NextId() => LowestId + (Interlocked.Increment(ref count) & (int.MaxValue >> 1));

    public void Add(Job job, HostCall starter)
    {
        lock (starters)
        {
            Limits.Jobs.Check(starters.Count + 1);
            if (AreAbandoned)
            {
                job.Stop(Signals.HangUp);
            }

            starters[job] = starter;
            starter.HasStartedJobs = true;
        }
    }

    public void Abandon()
    {
        AreAbandoned = true;
        Of(starter: null).ForEach(job => job.Stop(Signals.HangUp));
    }

    public void Remove(Job job)
    {
        lock (starters)
        {
            starters.Remove(job);
        }
    }

    /// <param name="starter">Null for those of every call.</param>
    public List<Job> Of(HostCall? starter)
    {
        lock (starters)
        {
            return [.. starters.Where(entry => starter is null || entry.Value == starter).Select(entry => entry.Key)];
        }
    }
}
