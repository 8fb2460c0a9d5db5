using Typeset.Core.Options;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Sessions;

/// <summary>What the start and the end of a call from the host mean to aliases, traps and exported functions.</summary>
public class ScriptLifeTests
{
    private readonly MemoryEnvironment environment = Shells.NewEnvironment();
    private readonly Session session;

    public ScriptLifeTests() => session = Shells.NewSession(environment);

    [Fact]
    public void An_exit_trap_runs_once_at_the_end_of_its_call()
    {
        Assert.Equal("end\n", Run(new() { Text = "trap 'print end' EXIT" }).Printed);
        Assert.Equal("", Run(new() { Text = "trap; exit" }).Printed);
    }

    [Theory]
    [InlineData("", "")]
    [InlineData("; exit", "end\n")]
    public void A_sourced_exit_trap_runs_only_if_the_script_exits(string rest, string expected) =>
        Assert.Equal(expected, Run(new() { Text = "trap 'print end' EXIT" + rest, IsSourced = true }).Printed);

    [Fact]
    public void A_stop_runs_the_interrupt_trap_among_its_locals_and_then_the_exit_trap()
    {
        using CancellationTokenSource stop = new(TimeSpan.FromSeconds(1));
        string script = "trap 'seen+=(exit)' EXIT; f() { emulate -L zsh; local v=int; trap 'seen+=($v)' INT; while :; do :; done }; f";

        Assert.ThrowsAny<OperationCanceledException>(() =>
            session.Run(script, host: new TestHost { Stop = stop.Token }));

        Assert.Equal("int exit\n", Run(new() { Text = "print $seen" }).Printed);
    }

    [Fact]
    public void A_trap_cannot_keep_a_script_from_stopping()
    {
        using CancellationTokenSource stop = new(TimeSpan.FromMilliseconds(500));
        string script = "trap 'while :; do :; done' INT; while :; do :; done";

        Assert.ThrowsAny<OperationCanceledException>(() =>
            session.Run(script, host: new TestHost { Stop = stop.Token }));
    }

    [Fact]
    public void A_script_is_interactive_only_while_it_runs()
    {
        const string Asks = "alias hi='echo hello'\n[[ $- == *i* && $PS1 ]] && hi";

        Assert.Equal("hello\n", Run(new() { Text = Asks, Dialect = DialectName.Bash, Interactive = true }).Printed);
        Assert.Equal("", Run(new() { Text = Asks, Dialect = DialectName.Bash }).Printed);
    }

    [Fact]
    public void An_exported_function_is_in_the_environment_until_it_is_unset()
    {
        Run(new() { Text = "f() { :; }; export -f f", Dialect = DialectName.Bash });
        Assert.StartsWith("() {", environment.Get("BASH_FUNC_f%%"), StringComparison.Ordinal);

        Run(new() { Text = "unset -f f", Dialect = DialectName.Bash });
        Assert.Null(environment.Get("BASH_FUNC_f%%"));
    }

    [Theory]
    [InlineData("zle -N w", 0)]
    [InlineData("zle", 1)]
    [InlineData("bindkey -M emacs '^R' w", 0)]
    [InlineData("bindkey -M emacs '^R'", 1)]
    [InlineData("complete -p git", 1)]
    [InlineData("fc -R", 0)]
    [InlineData("history", 1)]
    public void What_sets_up_the_editor_is_skipped_and_what_asks_is_denied(string command, int status) =>
        Assert.Equal($"{status}\n", Run(new() { Text = command + "; print $?" }).Printed);

    [Theory]
    [InlineData("for i in {1..40}; alias a$i=\"a$((i + 1));a$((i + 1))\"\na1")]
    [InlineData("alias a='`a`'\na")]
    public void Aliases_that_grow_without_end_meet_a_limit(string script) =>
        Assert.Equal(ErrorKind.LimitExceeded, Assert.Single(Run(new() { Text = script }).Failures).Kind);

    private TestHost Run(ScriptRequest request)
    {
        TestHost host = new();
        session.RunScript(request, session.Global, host);
        return host;
    }
}
