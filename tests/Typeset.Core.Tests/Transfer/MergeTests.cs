using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Transfer;

/// <summary>How an import meets what is there: the environment, other files, and values that are to be kept.</summary>
public sealed class MergeTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly MemoryEnvironment environment = Shells.NewEnvironment();
    private readonly TestHost host = new();
    private readonly Session session;

    public MergeTests() => session = Shells.NewSession(environment);

    public static TheoryData<string> Outsiders =>
        ["API-KEY", "cluster.mode", "2FA", "UID", "GID", "GROUPS", "SECONDS", "HISTSIZE", "USERNAME", "path"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Outsiders))]
    public void A_name_that_zsh_lacks_or_owns_reaches_programs(string name)
    {
        foreach (string before in new[] { "at first", "after the host has changed it" })
        {
            environment.Set(name, before);
            session.Import(new() { Text = $"{name}=mine", Export = true }, host);
            Assert.Equal("mine", environment.Get(name));
        }

        Assert.Equal(("mine\n", "/usr/bin:/bin"), (session.Run($"printenv {name}").Printed, session.TextOf("PATH")));
        Assert.Empty(host.Warnings);
    }

    [Theory]
    [MemberData(nameof(Outsiders))]
    public void It_is_part_of_all_or_nothing(string name)
    {
        ImportRequest request = new() { Text = $"{name}=mine", Export = true };
        Assert.Equal(name, Assert.Single(session.Import(request with { DryRun = true }, host)).Name);
        Assert.Throws<TypesetException>(() => session.Import(request with { Text = request.Text + "\nA=\"" }, host));
        Assert.Null(environment.Get(name));
    }

    [Theory]
    [MemberData(nameof(Outsiders))]
    public void It_is_kept_on_request(string name)
    {
        environment.Set(name, "1234");
        session.Import(new() { Text = $"{name}=mine", Export = true, Kept = session.FindNamesInUse() }, host);
        Assert.Equal("1234", environment.Get(name));
    }

    [Fact]
    public void A_substitution_takes_it_from_the_environment()
    {
        environment.Set("UID", "1234");
        environment.Set("USERNAME", "me");
        session.Load("OWNER=${UID}:${USERNAME}");
        Assert.Equal("1234:me", session.TextOf("OWNER"));
    }

    [Fact]
    public void Without_export_it_gets_a_warning_and_still_serves_later_lines()
    {
        session.Load("UID=1234\nOWNER=${UID}", host: host);
        Assert.Equal((null, "1234"), (environment.Get("UID"), session.TextOf("OWNER")));
        Assert.Contains("-Export gives it to programs", Assert.Single(host.Warnings));
    }

    [Fact]
    public void Later_files_win_and_see_the_earlier_ones()
    {
        string[] paths =
            [folder.Write("a.env", "A=a b\nB=1"), folder.Write("b.zsh", "B=${A:u}"), folder.Write("c.env", "C=${B}!")];
        Assert.Equal(["A", "B", "C"], session.Import(new() { Paths = paths }, host).Select(change => change.Name));
        Assert.Equal("A B!", session.TextOf("C"));
    }

    [Theory]
    [InlineData("bad.env")]
    [InlineData("missing.env")]
    public void Several_files_load_all_or_none(string second)
    {
        folder.Write("bad.env", "B=\"");
        ImportRequest request = new() { Paths = [folder.Write("a.env", "A=1\nA-B=1"), folder[second]], Export = true };
        Assert.Contains(folder[second], Assert.Throws<TypesetException>(() => session.Import(request, host)).Message);
        Assert.Equal((null, null), (session.TextOf("A"), environment.Get("A-B")));
    }

    [Theory]
    [InlineData("mine=2\nn=2\nA-B=2\nPATH=/x\nseen=${mine}${n}")]
    [InlineData("typeset -i mine=2; unset n; list+=(2); path=(/x)\nseen=$mine$n")]
    [InlineData("(( n = 2, mine = 2, list[1] = 2 ))\n(( n++ ))\nseen=$mine$n")]
    public void What_was_set_is_kept_and_a_default_is_not(string text)
    {
        const string Names = "mine n list PATH";
        environment.Set("A-B", "1");
        session.Run("readonly fixed=1; mine=1 list=(1); integer n=1");
        string before = session.Describe(Names);
        text += "\nfixed=2\nHOST=db\nnew=1\nnew=2";
        session.Import(new() { Text = text, Kept = session.FindNamesInUse() }, host);
        Assert.Equal((before, "1"), (session.Describe(Names), environment.Get("A-B")));
        Assert.Equal(("11", "db", "2"), (session.TextOf("seen"), session.TextOf("HOST"), session.TextOf("new")));
        Assert.Empty(host.Warnings);
    }

    [Fact]
    public void A_kept_value_is_exported_in_place_of_the_texts()
    {
        session.Run("A=mine");
        session.Import(new() { Text = "A=theirs", Export = true, Kept = session.FindNamesInUse() }, host);
        Assert.Equal("mine", environment.Get("A"));
    }
}
