using Typeset.Core.Options;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Robustness;

/// <summary>Each limit lets through what is at it, stops what is past it by name, and leaves the store whole.</summary>
[Collection(nameof(HeavyTests))]
public class LimitTests
{
    private static readonly Dictionary<string, (Limit Limit, string Name, Func<int, string> Script)> Cases = new()
    {
        ["groups"] = (Limits.Nesting, "nesting depth", n => Nest(n, "{ ", ":", "; }")),
        ["subshells"] = (Limits.Nesting, "nesting depth", n => Nest(n, "( ", ":", " )")),
        ["conditions"] = (Limits.Nesting, "nesting depth", n => $"[[ {Nest(n, "( ", "a", " )")} ]]"),
        ["expansions"] = (Limits.Nesting, "nesting depth", n => $": {Nest(n, "${u:-", "x", "}")}"),
        ["nested names"] = (Limits.Nesting, "nesting depth", n => $": {Nest(n, "${", "kept", "}")}"),
        ["parentheses"] = (Limits.Nesting, "nesting depth", n => $"let '{Nest(n, "(", "1", ")")}'"),
        ["patterns"] = (Limits.Nesting, "nesting depth", n => $"[[ a = {Nest(n, "(", "a", ")")} ]]"),
        ["braces"] = (Limits.Nesting, "nesting depth", n => $": {Nest(n, "{a,", "b", "}")}"),
        ["functions"] = (Limits.CallDepth, "call depth", n =>
            $"f() {{ local x; (( $1 == 1 )) || f $(( $1 - 1 )); }}; f {n}"),
        ["eval"] = (Limits.CallDepth, "call depth", n => $"i={n}; c='(( --i == 0 )) || eval $c'; eval $c"),
        ["arithmetic names"] =
            (Limits.ArithmeticRecursion, "recursion limit", n =>
                $"for i in {{1..{n}}}; typeset v$i=v$((i + 1)); v{n + 1}=1; : $((v1))"),
        ["array index"] = (Limits.ArrayLength, "array length", n => $"a[{n}]=x"),
        ["width"] = (Limits.Width, "field width", n => $"typeset -L{n} w=x; : $w"),
        ["padding"] = (Limits.Width, "field width", n => $": ${{(l:{n}:)kept}}"),
        ["precision"] = (Limits.Width, "field width", n => $"typeset -F{n} w=1; : $w"),
        ["brace words"] = (Limits.BraceWords, "brace expansion size", n => $": {{1..{n}}}"),
        ["value"] =
            (Limits.ValueLength, "value length", n =>
                $"m=${{(l:1000000:)}}; repeat {n / 1_000_000} v+=$m; v+=${{(l:{n % 1_000_000}:)}}"),
        ["pattern size"] = (Limits.PatternSize, "pattern size", n => $"[[ a = {new string('?', n)} ]] || :"),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory, MemberData(nameof(Names))]
    public void At_the_limit_it_works(string name) =>
        Assert.Equal("", Shells.NewSession().Run("kept=1\n" + Cases[name].Script(Cases[name].Limit.Maximum)).Errors);

    [Theory, MemberData(nameof(Names))]
    public void Past_the_limit_it_fails_by_name(string name) =>
        AssertStopped(Cases[name].Script(Cases[name].Limit.Maximum + 1), Cases[name].Name);

    [Theory]
    [InlineData("v=x; while :; do v=$v$v; done", "value length")]
    [InlineData("a=(x); while :; do a=($a $a); done", "array length")]
    [InlineData("v=$(while :; do print ${(l:100000:)}; done)", "value length")]
    [InlineData("v=${(l:1000000:)}; (while :; do a+=($((i++))$v); done)", "memory")]
    [InlineData("v=${(l:1000000:)}; : {1..100000}$v", "value length")]
    [InlineData("v=${(l:1000000:)}; a=({1..100000}); : ${^a}$v", "memory")]
    [InlineData("v=${(l:1000000:)}; a=({1..100000}); : ${a/1/$v}", "memory")]
    [InlineData("a=({1..2000}); : ${^a}${^a}", "brace expansion size")]
    [InlineData(": {a,b}{a,b}{a,b}{a,b}{a,b}{1..99999}", "brace expansion size")]
    [InlineData("f() { f | f; }; f", "limit exceeded")]
    [InlineData("f() { ( : $(f) ); f; }; f", "limit exceeded")]
    [InlineData("v='${(e)v}'; : ${(e)v}", "limit exceeded")]
    [InlineData("a=(1); v='a[v]'; : $((v))", "limit exceeded")]
    [InlineData("v='a[${(P)v}]'; a=(1); : ${(P)v}", "limit exceeded")]
    [InlineData(
        "[[ aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab =~ '^(a|aa)+\\1$' ]]", "regular expression")]
    public void Runaway_scripts_are_stopped(string script, string limit) => AssertStopped(script, limit);

    [Fact]
    public void Several_kinds_of_nesting_at_once_do_not_overflow_a_small_stack()
    {
        Exception? failure = null;
        string script = $"f() {{ {Nest(150, "if :; then ", "f", "; fi")}; }}; f";
        Thread small = new(
            () => failure = Record.Exception(() => AssertStopped(script, "stack space")), maxStackSize: 512 * 1024);
        small.Start();
        small.Join();
        Assert.Null(failure);
    }

    [Theory]
    [InlineData(0, "1\n")]
    [InlineData(1, "\n")]
    public void A_chain_of_namerefs_is_followed_as_far_as_bash_follows_it(int beyond, string expected)
    {
        int length = Limits.ReferenceChain.Maximum + beyond;
        string script = $"v0=1; for ((i = 1; i <= {length}; i++)); do declare -n v$i=v$((i - 1)); done; echo $v{length}";
        TestHost host = Shells.NewSession().Run(script, DialectName.Bash);
        Assert.Equal(expected, host.Printed);
        Assert.Equal(beyond, host.Failures.Count(failure => failure.Kind == ErrorKind.InvalidReference));
    }

    [Fact]
    public void A_file_that_sources_itself_is_stopped()
    {
        using ScratchFolder folder = new();
        AssertStopped($". {folder.Write("self", ". $0")}", "call depth");
    }

    [Fact]
    public void A_file_is_read_up_to_the_limit()
    {
        using ScratchFolder folder = new();
        Assert.Equal(
            "", Shells.NewSession().Run($". {folder.Write("at", new string('#', Limits.FileSize.Maximum))}").Errors);
        AssertStopped($". {folder.Write("past", new string('#', Limits.FileSize.Maximum + 1))}", "file size");
    }

    [Theory]
    [InlineData("print $(( ", "1+", "0 ))", "100000")]
    [InlineData("", "true && ", "print done", "done")]
    [InlineData("[[ ", "a && ", "a ]] && print done", "done")]
    [InlineData("a=(", "x ", "); print $#a", "100000")]
    [InlineData("v=", "$e'x'", "; print $#v", "100000")]
    [InlineData("if false; then :; ", "elif false; then :; ", "else print done; fi", "done")]
    [InlineData("print done", " | read -E", "", "done")]
    [InlineData("v=a/b; print ${v", ":t", "}", "b")]
    public void Long_flat_input_is_not_nesting(string start, string repeated, string end, string expected) =>
        Assert.Equal(expected + "\n", Shells.NewSession().Run(start + Repeat(repeated, 100_000) + end).Printed);

    [Fact]
    public void Pattern_matching_is_not_exponential()
    {
        string script = $"setopt extendedglob; [[ {Repeat("a", 200)} = {Repeat("*a", 40)}(a#)#b ]]; print $?";
        Assert.Equal("1\n", Shells.NewSession().Run(script).Printed);
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Nest(int depth, string open, string core, string close) =>
        Repeat(open, depth) + core + Repeat(close, depth);

    private static void AssertStopped(string script, string limit)
    {
        // The memory limit counts from the heap's size at the start, which must not be an earlier test's garbage.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive);
        Session session = Shells.NewSession();
        session.Run("kept=1");
        TypesetException failure = Assert.Single(session.Run(script).Failures);
        Assert.Equal(ErrorKind.LimitExceeded, failure.Kind);
        Assert.Contains(limit, failure.Message, StringComparison.Ordinal);
        Assert.Single(session.Scopes);
        Assert.Equal("1 scalar\n", session.Run("print $kept ${(t)kept}").Printed);
    }
}
