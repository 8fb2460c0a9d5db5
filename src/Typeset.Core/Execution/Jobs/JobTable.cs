using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Syntax;

namespace Typeset.Core.Execution.Jobs;

internal readonly record struct JobEntry(int Number, Job Job, Statement Command);

/// <summary>The background jobs that one process may wait for, by their numbers.</summary>
internal sealed class JobTable
{
    // A script that never waits must not fill the memory with statuses.
    private const int MostRemembered = 4096;

    private readonly List<JobEntry> entries = [];
    private readonly HashSet<Job> awaited = [];

    /// <summary>Those that have not been waited for.</summary>
    public IReadOnlyList<Job> Pending => [.. entries.Select(entry => entry.Job).Where(job => !awaited.Contains(job))];

    public IReadOnlyList<JobEntry> Running() => entries.FindAll(entry => !entry.Job.Ended.IsSet);

    public void Add(Job job, Statement command)
    {
        if (entries.Count >= MostRemembered && entries.FindIndex(entry => entry.Job.Ended.IsSet) is >= 0 and int oldest)
        {
            Remove(entries[oldest].Job);
        }

        // As in the shells, the numbers of ended jobs at the end of the table are used again.
        entries.Add(new(entries.FindLast(entry => !entry.Job.Ended.IsSet).Number + 1, job, command));
    }

    public void MarkAwaited(Job job)
    {
        if (entries.Exists(entry => entry.Job == job))
        {
            awaited.Add(job);
        }
    }

    public void Remove(Job job)
    {
        entries.RemoveAll(entry => entry.Job == job);
        awaited.Remove(job);
    }

    /// <summary>The job that a process id, <c>%n</c>, <c>%%</c>, <c>%+</c> or <c>%-</c> names.</summary>
    public Job? Find(string word) => word switch
    {
        "%" or "%%" or "%+" => entries.LastOrDefault().Job,
        "%-" => entries.ElementAtOrDefault(entries.Count - 2).Job,
        ['%', ..] => entries.FindLast(entry => entry.Number == Descriptors.NumberIn(word.Substring(1))).Job,
        _ => Descriptors.NumberIn(word) is { } id ? entries.FindLast(entry => entry.Job.Has(id)).Job : null,
    };
}
