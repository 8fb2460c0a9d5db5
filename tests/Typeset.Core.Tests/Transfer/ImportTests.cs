using Typeset.Core.Declarations;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Support;
using Typeset.Core.Transfer;
using static Typeset.Core.Tests.Transfer.Transfers;

namespace Typeset.Core.Tests.Transfer;

public sealed class ImportTests
{
    [Theory]
    [InlineData("x=\"$HOME/a b\" # note", "/home/user/a b")]
    [InlineData("\uFEFF# note\r\n\r\nexport x='1'\r\ny=2", "1")]
    [InlineData("x=${missing:-~/d}", "/home/user/d")]
    [InlineData("x='$(touch y)'", "$(touch y)")]
    [InlineData("# note\ry=2\rx=1\r", "1")]
    [InlineData("x=1; export x", "1")]
    [InlineData("typeset -i x=6*7", "42")]
    [InlineData("typeset -A x; x[k]=v", "v")]
    [InlineData("[ -z \"$x\" ] && x=a || x=b", "a")]
    [InlineData("if [[ -n $x ]]; then x=a; elif ! (( 0 )); then x=b; else x=c; fi", "b")]
    [InlineData("case :$PATH: in *:/opt:*) x=a ;; *:/bin:*) x=b ;; esac", "b")]
    public void It_reads_declarations_and_the_conditions_around_them(string text, string expected)
    {
        Session session = Shells.NewSession();
        session.Load(text);
        Assert.Equal(expected, session.TextOf("x"));
    }

    [Theory]
    [InlineData("integer x=1", "declare -- x=\"two words\"", "typeset x='two words'")]
    [InlineData("integer x=1", "export x=word", "export x=word")]
    [InlineData("integer x=1", "x=7", "typeset -i x=7")]
    [InlineData("typeset -i16 x=4", "typeset -i x=x+1", "typeset -i x=5")]
    [InlineData("typeset -xZ5 x=1", "typeset x=2", "export x=2")]
    [InlineData("x=(1 2)", "x=word", "typeset x=word")]
    [InlineData("x=(1 2)", "declare -A x=([k]=\"v\" )", "typeset -A x=( [k]=v )")]
    [InlineData("x=(1 1)", "typeset -U x", "typeset -aU x=( 1 )")]
    [InlineData("x=(1)", "x+=(2)", "typeset -a x=( 1 2 )")]
    [InlineData("typeset -T X x", "declare -x X=\"a:b\"", "typeset -aT X x=( a b )")]
    [InlineData("typeset -T X y", "typeset -T X x=( a )", "typeset -aT X x=( a )")]
    [InlineData("readonly x=1", "typeset -r x=1", "typeset -r x=1")]
    [InlineData("", "typeset -rT X x=( a )\ntypeset -arT X x=( a )", "typeset -arT X x=( a )")]
    public void An_older_parameter_does_not_bend_the_value(string before, string text, string expected)
    {
        Session session = After(before);
        session.Load(text);
        Assert.Equal(expected + "\n", session.Run("typeset -p x").Printed);
    }

    [Fact]
    public void A_failure_leaves_the_store_and_the_environment_as_they_were()
    {
        MemoryEnvironment environment = Shells.NewEnvironment();
        Session session = Shells.NewSession(environment);
        session.Run("a=(1); typeset -A h=(k v); readonly r=1");
        string before = session.Describe("a h r HOME PATH path NEW");
        Assert.Throws<TypesetException>(() =>
            session.Load("a+=(2); h[k]=w; unset HOME; path=(/x); export NEW=1\nr=2", DialectName.Zsh));
        Assert.Equal(before, session.Describe("a h r HOME PATH path NEW"));
        Assert.Equal(
            Shells.NewEnvironment().All().OrderBy(entry => entry.Key), environment.All().OrderBy(entry => entry.Key));
    }

    [Fact]
    public void A_dry_run_tells_the_changes_and_makes_none()
    {
        Session session = After("same=1 other=1 gone=1");
        IReadOnlyList<ImportChange> changes =
            session.Import(new() { Text = "new=1\nsame=1\nother=2\nunset gone never", DryRun = true }, new TestHost());
        Assert.Equal([new("new", ChangeKind.Add), new("same", ChangeKind.Same), new("other", ChangeKind.Change),
            new ImportChange("gone", ChangeKind.Remove)], changes);
        Assert.Equal((null, "1", "1"), (session.TextOf("new"), session.TextOf("other"), session.TextOf("gone")));
    }

    [Fact]
    public void It_loads_into_the_global_scope_beneath_a_local()
    {
        MemoryEnvironment environment = Shells.NewEnvironment();
        Session session = Shells.NewSession(environment);
        Scope scope = session.OpenScope();
        session.Visible.Declare(new Declaration("x")
        {
            Value = new TextOperand("local"),
            On = Attributes.Export,
            Placement = Placement.Local,
        },
            scope);
        session.Load("export x=global\ntypeset y=1");
        Assert.Equal(("local", "local"), (session.TextOf("x"), environment.Get("x")));
        session.CloseScope(scope);
        Assert.Equal(("global", "global", "1"), (session.TextOf("x"), environment.Get("x"), session.TextOf("y")));
    }

    [Fact]
    public void Export_exports_all_that_the_text_names_and_nothing_else()
    {
        MemoryEnvironment environment = Shells.NewEnvironment();
        Session session = Shells.NewSession(environment);
        session.Run("same=1 other=1; typeset -T LIST list");
        session.Import(new() { Text = "same=1\ntypeset -i n=2\nlist=(a b)", Export = true }, new TestHost());
        Assert.Equal(("1", "2", "a:b", null),
            (environment.Get("same"), environment.Get("n"), environment.Get("LIST"), environment.Get("other")));
    }

    [Theory]
    [InlineData(": ${X:=8}", "8")]
    [InlineData(": ${set:=8}; X=$set", "1")]
    [InlineData("(( X = 2 * 4 ))", "8")]
    [InlineData("[[ a =~ a ]] && : $RANDOM $((X = 8))", "8")]
    public void Export_covers_what_expansions_and_arithmetic_set(string text, string expected)
    {
        MemoryEnvironment environment = new();
        Session session = Shells.NewSession(environment);
        session.Run("set=1");
        session.Import(new() { Text = text, Export = true }, new TestHost());
        Assert.Equal(text.Contains("set") ? ["X", "set"] : ["X"],
            environment.All().Select(entry => entry.Key).Order(StringComparer.Ordinal));
        Assert.Equal(expected, environment.Get("X"));
    }

    [Fact]
    public void Options_and_functions_neither_reach_it_nor_outlast_it()
    {
        (Session session, TestHost host) =
            (After("setopt ksharrays; typeset() { x=called; }; f() { :; }"), new TestHost());
        session.Load("a=(p q); typeset x=$a[1]; set -a; y=1; g() { :; }; unset -f f", DialectName.Zsh, host);
        Assert.Equal(("p", Attributes.Export), (session.TextOf("x"), session.Visible.Find("y")!.Attributes));
        Assert.Equal((true, false), (session.GetOption("ksharrays").Value, session.GetOption("allexport").Value));
        Assert.Equal("f: function\ng: none\n", session.Run("whence -w f g").Printed);
        Assert.Equal(2, host.Warnings.Count);
    }

    [Fact]
    public void A_name_that_is_special_only_in_zsh_is_kept_for_bash_with_a_warning()
    {
        (Session session, TestHost host) = (Shells.NewSession(), new TestHost());
        Assert.All(session.Load("path=/srv\nstatus=ok", host: host), change => Assert.True(change.IsHidden));
        Assert.Equal(
            ("/usr/bin:/bin", "/srv ok\n"),
            (session.TextOf("PATH"), session.Run("echo $path $status", DialectName.Bash).Printed));
        Assert.Equal(["line 1: path", "line 2: status"],
            host.Warnings.Select(warning => warning[..warning.IndexOf(" has", StringComparison.Ordinal)]));
    }

    [Theory]
    [InlineData("GID=1000")]
    [InlineData("UID=1000")]
    [InlineData("set -a; export UID=1000")]
    [InlineData("typeset status=ok")]
    [InlineData("HISTSIZE=unlimited")]
    [InlineData("declare -a LINES=([0]=\"a\")")]
    public void A_value_that_a_special_cannot_take_is_skipped_with_a_warning(string line)
    {
        (Session session, TestHost host) = (Shells.NewSession(), new TestHost());
        Assert.Equal("x", Assert.Single(session.Load(line + "\nx=1", host: host)).Name);
        Assert.Contains("it is not imported", Assert.Single(host.Warnings));
    }

    [Fact]
    public void A_machines_name_is_skipped_in_a_listing_and_loaded_from_an_assignment()
    {
        (Session session, TestHost host) = (Shells.NewSession(), new TestHost());
        Assert.Empty(session.Load("declare -- HOSTNAME=\"there\"", host: host));
        Assert.Equal("line 1: skipped HOSTNAME, which bash sets itself", Assert.Single(host.Notes));
        session.Load("HOSTNAME=db\nexport HOST=localhost");
        Assert.Equal(("db", "localhost"), (session.TextOf("HOSTNAME"), session.TextOf("HOST")));
    }

    [Fact]
    public void It_can_be_stopped()
    {
        Session session = Shells.NewSession();
        Assert.Throws<OperationCanceledException>(() =>
            session.Load("x=1", host: new TestHost { Stop = new CancellationToken(canceled: true) }));
        Assert.Null(session.Visible.Find("x"));
    }

    [Theory]
    [InlineData("v{0}=x\n")]
    [InlineData("V{0}=two \"words\" ${HOME}\n")]
    [InlineData("export v.{0}='x'\n")]
    [InlineData("v{0}<<END\nx\nEND\n")]
    [InlineData("typeset -r v{0}='a b'\n")]
    [InlineData("list+=({0})\n")]
    [InlineData("declare -A map[k{0}]=x\n")]
    public void Its_work_grows_in_step_with_the_text(string line)
    {
        // Allocation is steady where time is not.
        long BytesFor(int count)
        {
            (Session session, string text) =
                (Shells.NewSession(), string.Concat(
                    Enumerable.Range(0, count).Select(i => line.Replace("{0}", $"{i}"))));
            long before = GC.GetAllocatedBytesForCurrentThread();
            session.Load(text);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(BytesFor(10_000), 1, 15 * BytesFor(1_000));
    }
}
