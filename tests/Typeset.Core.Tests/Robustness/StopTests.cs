using System.Diagnostics;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Tests.Support;
using Typeset.Core.Text;

namespace Typeset.Core.Tests.Robustness;

/// <summary>The host can stop any script, and can call the session again while a script waits for it.</summary>
public class StopTests
{
    [Theory]
    [InlineData("while :; do :; done")]
    [InlineData("for ((;;)) { }")]
    [InlineData("while (( 1 )) { }")]
    [InlineData("while continue; do done")]
    [InlineData("until [[ -z a ]]; do (x=$(:)); done")]
    [InlineData("repeat 9223372036854775807 { }")]
    [InlineData("for i in {1..99}; typeset v$i=v$((i+1))+v$((i+1)); : $((v1))")]
    [InlineData("g() { (( $1 )) && { g $(($1 - 1)); g $(($1 - 1)) } }; g 99")]
    [InlineData("v=${(l:1000000::a:)}; : ${(S)v%%a*b}; while :; do :; done")]
    [InlineData("setopt extendedglob; v=${(l:20000::a:)}; while :; do [[ $v = (^*b)#(^*c)#d ]]; done")]
    public void A_stop_ends_the_loop_and_its_scopes(string loop)
    {
        MemoryEnvironment environment = Shells.NewEnvironment();
        Session session = Shells.NewSession(environment);
        using CancellationTokenSource stop = new(TimeSpan.FromMilliseconds(200));
        string script = $"f() {{ local -x INNER=1; print; {loop}; }}; f";

        Assert.ThrowsAny<OperationCanceledException>(() =>
            session.Run(script, host: new TestHost { Stop = stop.Token }));

        Assert.Single(session.Scopes);
        Assert.Null(environment.Get("INNER"));
    }

    [UnixTheory]
    [InlineData("sleep 600")]
    [InlineData("read x </dev/zero")]
    [InlineData("mapfile a </dev/zero")]
    [InlineData("select x in a; do :; done </dev/zero")]
    public void A_stop_ends_a_program_or_an_endless_read(string script)
    {
        using CancellationTokenSource stop = new(TimeSpan.FromMilliseconds(200));
        long start = Stopwatch.GetTimestamp();
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Shells.NewSession().Run(script, DialectName.Bash, new TestHost { Stop = stop.Token }));
        Assert.InRange(Stopwatch.GetElapsedTime(start).TotalSeconds, 0, 10);
    }

    [Fact]
    public void A_stop_ends_a_sort()
    {
        Sorting sorting = new(() => throw new OperationCanceledException());
        Assert.Throws<OperationCanceledException>(() => sorting.Of(Enumerable.Repeat("word", 10_000)));
    }

    [UnixTheory]
    [InlineData("read -t 0.2 x </dev/zero")]
    [InlineData("yes '\\' | head -n 5000000 >f; read -t 0.01 x <f")]
    public void A_time_limit_ends_a_read_of_input_that_is_always_ready(string script)
    {
        using ScratchFolder folder = new();
        Assert.Equal("142\n", Shells.NewSession().Run(script + "; echo $?", DialectName.Bash, new(folder.Root)).Printed);
    }

    [Fact]
    public void What_the_host_assigns_between_lines_outlasts_the_subshell_that_printed_them()
    {
        Session session = Shells.NewSession();
        List<object?> seen = [];
        LineOutput lines = new(line =>
        {
            seen.Add(session.Visible.ValueOf("x"));
            session.Visible.Assign("last", new TextOperand(line));
        });

        session.Run("x=outer; (x=inner; print $x; print $x-again)", host: new TestHost { Output = lines });

        Assert.Equal(["outer", "outer"], seen);
        Assert.Equal("inner-again", session.Visible.ValueOf("last"));
    }
}
