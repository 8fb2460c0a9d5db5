using Typeset.Core.Execution.Jobs;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.State;
using Typeset.Core.Parameters;
using Typeset.Core.Platform.Channels;
using Typeset.Core.Syntax;
using Typeset.Core.Syntax.Printing;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Processes;

/// <summary>What <c>jobs</c> tells of a job. The id is empty unless it was asked for.</summary>
internal sealed record JobLine(int Number, char Sign, string Id, Statement Command);

/// <summary><c>wait</c>, <c>jobs</c> and <c>disown</c>.</summary>
internal static class JobBuiltins
{
    private const int NoSuchJob = 127;

    public static int Wait(Call call) => Switches.Apply(call, "fnp:", Wait);

    public static int Disown(Call call) => Switches.Apply(call, "ahr", (_, switches) =>
    {
        JobTable table = TableOf(call);
        IReadOnlyList<string> words = switches.Operands.Count > 0 ? switches.Operands : ["%%"];
        List<Job?> jobs = switches['a'] || switches['r']
            ? [.. table.Pending]
            : [.. words.Select(word => Find(call, word))];
        foreach (Job job in jobs.OfType<Job>())
        {
            job.Disown();
            if (!switches['h'])
            {
                table.Remove(job);
            }
        }

        return jobs.Contains(null) ? 1 : 0;
    });

    /// <summary>Lists the jobs that are running. None is ever stopped, since there is no job control.</summary>
    public static int List(Call call) => Switches.Apply(call, "lprs", (_, switches) =>
    {
        ProcessState state = call.Process.State;
        IReadOnlyList<JobEntry> running = switches['s'] ? [] : state.Jobs?.Running() ?? state.ParentJobs;
        List<Job?> named = [.. switches.Operands.Select(word => Find(call, word))];
        for (int i = 0; i < running.Count; i++)
        {
            (int number, Job job, Statement command) = running[i];
            if (named.Count > 0 && !named.Contains(job))
            {
                continue;
            }

            string id = switches['l'] || switches['p'] ? NumberText.Integer(job.IdFor(call.Process.Waiter)) : "";
            char sign = (running.Count - i) switch { 1 => '+', 2 => '-', _ => ' ' };
            call.WriteLines([call.Rules.DescribeJob(new(number, sign, id, command), switches['p'])]);
        }

        return named.Contains(null) ? 1 : 0;
    });

    public static string DescribeAsBash(JobLine job, bool wantsId) => wantsId
        ? job.Id
        : $"[{job.Number}]{job.Sign} {job.Id} Running{new string(' ', 17)}{BashPrinter.Heading(job.Command)} &";

    public static string DescribeAsZsh(JobLine job, bool wantsId) =>
        $"[{job.Number}]  {job.Sign} {job.Id}{(job.Id == "" ? "" : " ")}running    {ZshPrinter.OnOneLine(job.Command)}";

    /// <summary>Null after a failure, which it reports.</summary>
    public static Job? Find(Call call, string word)
    {
        Job? last = call.Process.State.LastJob;
        bool isLastSubstitution = last is { Kind: JobKind.Attached }
            && Descriptors.NumberIn(word) is { } id
            && last.Has(id);
        Job? job = isLastSubstitution ? last : TableOf(call).Find(word);
        if (job is null)
        {
            call.Fail(ErrorKind.InvalidArgument, Descriptors.NumberIn(word) is null
                ? $"{word}: no such job"
                : $"pid {word} is not a child of this shell");
        }

        return job;
    }

    private static JobTable TableOf(Call call) => call.Process.State.Jobs ??= new();

    private static int Wait(Call call, Switches switches)
    {
        if (switches.Operands.Count == 0 && !switches['n'])
        {
            TableOf(call).Pending.ToList().ForEach(job => Await(call, job, !call.Rules.WaitForAllKeepsStatuses));
            return 0;
        }

        List<Job?> named = [.. switches.Operands.Select(word => Find(call, word))];
        if (switches['n'])
        {
            return AwaitFirst(
                call, named.Count > 0 ? [.. named.OfType<Job>()] : TableOf(call).Pending, switches.ValueOf('p'));
        }

        return named.ConvertAll(job => job is null ? NoSuchJob : Await(call, job, !call.Rules.RemembersAwaitedJobs))
            .Last();
    }

    private static int AwaitFirst(Call call, IReadOnlyList<Job> jobs, string? idName)
    {
        if (jobs.Count == 0)
        {
            return NoSuchJob;
        }

        Waiter waiter = call.Process.Waiter;
        waiter.Until(() => jobs.Any(job => job.Ended.IsSet), jobs.Select(job => job.Ended));
        Job first = jobs.First(job => job.Ended.IsSet);
        if (idName is not null)
        {
            call.Shell.Assign(idName, new IntegerOperand(first.IdFor(waiter)));
        }

        return Await(call, first, forgets: true);
    }

    private static int Await(Call call, Job job, bool forgets)
    {
        call.Process.Waiter.Until(job.Ended);
        call.Process.Waiter.Attend();
        TableOf(call).MarkAwaited(job);
        if (forgets)
        {
            TableOf(call).Remove(job);
        }

        return job.Status;
    }
}
