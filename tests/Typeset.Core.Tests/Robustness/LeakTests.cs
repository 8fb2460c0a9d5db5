using Typeset.Core.Sessions;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Robustness;

/// <summary>
/// No descriptor, thread or child outlives its use. These count the whole process's, so they run alone.
/// </summary>
[Collection(nameof(HeavyTests))]
public sealed class LeakTests : IDisposable
{
    private static readonly string[] Pipelines =
    [
        "print a | read x",
        "print a | { read x; print $x } | read y",
        "while :; do print a; done | read x",
        "x=$(print a | read y; print b >&2) 2>/dev/null",
        "print a >/dev/null >f | read x",
        "read x < <(print a | read y)",
        "{ print a | read x } & wait",
        "no-such-program | read x </no/such/file",
        "(print a | : ${missing?})",
        "cat <<<a | /bin/true",
    ];

    private static readonly string[] Endless =
    [
        "yes | cat | while read x; do :; done",
        "sleep 600 | { while :; do :; done } | cat",
        "x=$(sleep 600 & sleep 600)",
        "read x <fifo | cat >fifo2",
        "cat <(sleep 600) >f >>(sleep 600) & wait",
    ];

    private readonly ScratchFolder folder = new();
    private readonly Session session = Shells.NewSession();

    public void Dispose() => folder.Dispose();

    [LinuxFact]
    public void Ten_thousand_pipelines_with_stops_among_them_leave_nothing()
    {
        Run("mkfifo fifo fifo2");
        Round(0);
        var before = Settled(now => now.Threads == 0);
        for (var round = 0; round < 100; round++)
        {
            Round(round);
        }

        var after = Settled(now => now.Threads == 0 && now.Pipes <= before.Pipes);
        Assert.Equal((0, 0), (after.Threads, after.Children));
        Assert.InRange(after.Pipes, 0, before.Pipes);
    }

    [UnixTheory]
    [InlineData("exec 3<>fifo; repeat 501 { read <&3 & }", "jobs and pipeline stages at once is at most 500")]
    [InlineData("repeat 1000 exec {fd}>f", "descriptor number is at most 999")]
    [InlineData("f() { f 3>f 4>f 5>f 6>f 7>f 8>f 9>f <f >f 2>&2 }; f", "open files is at most 4000")]
    [InlineData("x=${(l:1000000:)}; repeat 500 a+=($x); /bin/true $a", "memory taken by one command")]
    public void Too_many_are_refused_by_name(string script, string limit)
    {
        using CancellationTokenSource stop = new();
        TestHost host = Run("mkfifo fifo; " + script, stop.Token);
        stop.Cancel();
        TypesetException failure = Assert.Single(host.Failures);
        Assert.Equal(ErrorKind.LimitExceeded, failure.Kind);
        Assert.Contains(limit, failure.Message, StringComparison.Ordinal);
        Assert.Equal(0, Settled(now => now.Threads == 0).Threads);
        Assert.Equal("a\n", Run("print a | cat").Printed);
    }

    private static Counts Settled(Func<Counts, bool> isSettled)
    {
        SpinWait.SpinUntil(() => isSettled(Counts.Now()), TimeSpan.FromSeconds(10));
        return Counts.Now();
    }

    private void Round(int number)
    {
        Array.ForEach(Pipelines, pipeline => Run($"repeat 10 {{ {pipeline} }}"));
        using CancellationTokenSource stop = new(TimeSpan.FromMilliseconds(number % 20));
        string script = Endless[number % Endless.Length];
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Assert.Fail($"{script} ended in round {number}: {Run(script, stop.Token).Errors}"));
    }

    private TestHost Run(string script, CancellationToken stop = default) =>
        session.Run(script, host: new TestHost(folder.Root) { Stop = stop });

    /// <param name="Pipes">With the files of a scratch folder. The runtime opens others as it loads assemblies.</param>
    private sealed record Counts(int Threads, int Children, int Pipes)
    {
        public static Counts Now()
        {
            string[] tasks = OperatingSystem.IsLinux() ? Directory.GetDirectories("/proc/self/task") : [];
            string[] files = OperatingSystem.IsLinux() ? Directory.GetFileSystemEntries("/proc/self/fd") : [];
            return new(
                tasks.Count(task => Read(() => File.ReadAllText(task + "/comm")) == "Typeset\n"),
                tasks.Count(task => Read(() => File.ReadAllText(task + "/children")) != ""),
                files.Select(file => Read(() => new FileInfo(file).LinkTarget)).Count(IsOurs));
        }

        private static bool IsOurs(string target) =>
            target is ['p', 'i', 'p', 'e', ..] or "/dev/null" || target.Contains("typeset-", StringComparison.Ordinal);

        // A thread or a descriptor may go while it is being looked at.
        private static string Read(Func<string?> read)
        {
            try
            {
                return read() ?? "";
            }
            catch (IOException)
            {
                return "";
            }
        }
    }
}
