using Typeset.Core.Options;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Tests.Support;
using static Typeset.Core.Tests.Transfer.Transfers;

namespace Typeset.Core.Tests.Transfer;

public sealed class ExportTests
{
    private static readonly string[] ZshObstacles =
        ["", "typeset -xi16 -Z9 a=1 b=2", "typeset -aU a=(1) b=(2)", "typeset -Au a=(k v) b=(k v)", "typeset -xUT b a +",
            "typeset -T a c; typeset -T d b"];

    private static readonly string[] BashObstacles =
        ["", "declare -xi a=1 b=2", "declare -Au a=([k]=v) b=([k]=v)", "kept=1; declare -n a=kept b=kept"];

    public static TheoryData<string> ZshStates =>
    [
        "typeset -F2 a=1/3.; typeset -E4 b=1e300/7",
        "typeset -F a=-0.0 b=4.9e-324",
        "typeset -F a=1e15 b=1.7976931348623157e308",
        "float a=-Inf b=NaN",
        "typeset -i16 a=-255; integer b='1<<63'",
        "typeset -i10 a=5; (( [##16] b = 255 ))",
        "typeset -Hh a=secret; typeset -rtx b=''",
        "typeset -Z5 -i2 a=3; typeset -L3 -Z3 b=00abcdef",
        "typeset -R4 -u a=abcdef; typeset -l b=ABC",
        "typeset -i16 a=255; typeset -ur a; b=abc; typeset -L b",
        "typeset -aUr a=(x '' y); typeset -ax b=()",
        "typeset -A a=('' empty '[k]=v' '*' '$(touch x)' ']') b=()",
        @"a=$'\r\n\0001\xff\x1c\u0085'; b=($'\0' \'\' '=ls' '~' '-x' '#')",
        "typeset -T a b=(x 'y;z' '') ';'",
        "typeset -xUT a b=(x y) ''; typeset -r a b",
        "typeset -T a b; typeset -U b; a=x:x",
        "typeset -T a b '='; b=(''); typeset -U a; typeset -r b",
        "typeset -T a b",
        "typeset -rL4 a=abcdef; typeset +L a; b=''",
        "setopt typesettounset; typeset -i8 a; typeset -xa b",
    ];

    public static TheoryData<string> BashStates =>
    [
        "a=([3]=x [9000000000]='y z'); declare -Ar b=(['a b']=1 ['@']=2 [']']=3 ['$(touch x)']=4)",
        "declare -n a=b; declare -xi b=-9223372036854775808",
        "declare -n a; declare -rn b='c[1]'",
        "declare -x a; declare -A b",
        "a=a; declare -n a; b=''",
        "a=Mixed; declare -lr a; b='1 + x'; declare -i b",
        "a=(Mixed '1+'); declare -ui a; declare -ct b=word",
        @"a=$'\r\n\001\177\xff'; b=($'\001' $'\177' '' '[1]=x' '~')",
        "a='(x y)'; declare -a b=()",
    ];

    [Theory]
    [MemberData(nameof(ZshStates))]
    public void Zsh_state_comes_back_exactly_over_any_older_parameter(string script) =>
        ComesBack(script, DialectName.Zsh, ZshObstacles);

    [Theory]
    [MemberData(nameof(BashStates))]
    public void Bash_state_comes_back_exactly_over_any_older_parameter(string script) =>
        ComesBack(script, DialectName.Bash, BashObstacles);

    [RealShellTheory(DialectName.Zsh)]
    [MemberData(nameof(ZshStates))]
    public void Real_zsh_gets_the_state_that_it_would_have_made(string script) => RealShellAgrees(script, DialectName.Zsh, ZshObstacles,
        "unsetopt rcquotes; for n in a b; do print -r -- ${(Pt)n} ${(P)+n} \"${(@Pqq)n}\"; typeset -p $n;"
        + " [[ ${(Pt)n} != float* ]] || print -- $(( $n )); done");

    [RealShellTheory(DialectName.Bash)]
    [MemberData(nameof(BashStates))]
    public void Real_bash_gets_the_state_that_it_would_have_made(string script) =>
        RealShellAgrees(script, DialectName.Bash, BashObstacles, "declare -p a b");

    [Theory]
    [InlineData("Yash")]
    [InlineData("YashRs")]
    public void Yash_state_comes_back_exactly(string name)
    {
        DialectName dialect = Enum.Parse<DialectName>(name);
        ComesBack("a=(x '' 'y\r\nz'); export a; readonly b=\"it's\"", dialect, ["", "a=1; export b=2"]);
        ComesBack("typeset -x a; b=()", dialect, ["", "a=(1); export b=2"]);
    }

    [Theory]
    [InlineData("A")]
    [InlineData("a")]
    [InlineData("a A")]
    public void Either_half_of_a_tie_brings_the_pair_once(string names) => Assert.Equal(
        "# Typeset export, format 1, dialect zsh\nunset A a; typeset -gT A a ';'; typeset -g a=(x y)\n",
        After("typeset -T A a=(x y) ';'").ExportOf(names, DialectName.Zsh));

    [Fact]
    public void A_built_in_pair_keeps_the_attributes_of_each_half()
    {
        (Session source, Session target) =
            (After("typeset -U path; PATH=/a:/a"), After("typeset -Uu PATH; typeset +x PATH"));
        target.Load(source.ExportOf("path", DialectName.Zsh));
        Assert.Equal(source.Describe("PATH path"), target.Describe("PATH path"));
    }

    [Theory]
    [InlineData("typeset -T A a=(x y)", "Zsh", "Bash", "tied pairs", "x y")]
    [InlineData("typeset -F2 a=1/4.", "Zsh", "Bash", "floats", "0.25")]
    [InlineData("typeset -i16 a=255", "Zsh", "Bash", "output bases", "255")]
    [InlineData("typeset -u a=abc", "Zsh", "Bash", "original case", "ABC")]
    [InlineData(@"a=$'x\0y'", "Zsh", "Bash", "NUL", "xy")]
    [InlineData("typeset -A a=('' x k v)", "Zsh", "Bash", "empty keys", "v")]
    [InlineData("typeset -A a=(k v)", "Zsh", "Yash", "associative arrays", "k v")]
    [InlineData(@"a=$'x\xff'", "Zsh", "Yash", "not valid Unicode", "x\uFFFD")]
    [InlineData("integer a=1", "Zsh", "YashRs", "integers", "1")]
    [InlineData("declare -n a=b", "Bash", "Zsh", "name references", "b")]
    [InlineData("a=([5]=x [9]=y)", "Bash", "Zsh", "sparse arrays", "x y")]
    public void What_a_shell_cannot_hold_gets_the_nearest_form_and_a_warning(
        string script, string from, string to, string lack,
        string nearest)
    {
        (List<string> warnings, Session target) = ([], Shells.NewSession());
        target.Load(After(script, Enum.Parse<DialectName>(from)).ExportOf("a", Enum.Parse<DialectName>(to), warnings));
        Assert.Contains(warnings, warning =>
            warning.StartsWith("a: ", StringComparison.Ordinal) && warning.Contains(lack));
        Assert.Equal(nearest, target.TextOf("a"));
    }

    [Theory]
    [InlineData("RANDOM", "Zsh")]
    [InlineData("GROUPS", "Bash")]
    [InlineData("status", "Bash")]
    public void A_name_that_a_shell_owns_is_left_out_with_a_warning(string name, string dialect)
    {
        List<string> warnings = [];
        Assert.DoesNotContain(name, After("GROUPS=staff").ExportOf(name, Enum.Parse<DialectName>(dialect), warnings));
        Assert.EndsWith("it is left out", Assert.Single(warnings));
    }

    [Fact]
    public void Without_names_it_holds_the_users_parameters_and_changed_settings()
    {
        Session session = After("x=1; HISTSIZE=5; typeset -U cdpath; : $RANDOM $commands $WATCHFMT $PROMPT; RANDOM=4");
        Assert.Equal(
            ["CDPATH", "HISTSIZE", "HOME", "LC_ALL", "PATH", "cdpath", "path", "x"],
            Shells.NewSession()
                .Load(session.ExportOf(null, DialectName.Zsh))
                .Select(change => change.Name)
                .Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Without_names_a_name_that_only_bash_sees_is_written_or_warned_of()
    {
        (Session session, List<string> warnings) = (After("status=ok", DialectName.Bash), []);
        Assert.Contains("declare -g status=ok", session.ExportOf(null, DialectName.Bash));
        Assert.DoesNotContain("status", session.ExportOf(null, DialectName.Zsh, warnings));
        Assert.StartsWith("status: ", Assert.Single(warnings));
    }

    [Fact]
    public void An_element_is_refused() =>
        Assert.Equal(ErrorKind.InvalidSubscript,
            Assert.Throws<TypesetException>(() => After("a=(x)").ExportOf("a[1]", DialectName.Zsh)).Kind);

    [UnixFact]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public void A_new_file_is_private_and_a_failure_names_the_path()
    {
        using ScratchFolder folder = new();
        Session session = Shells.NewSession();
        session.Save(folder["state"], "x=1\n");
        Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(folder["state"]));
        TypesetException error = Assert.Throws<TypesetException>(() => session.Save(folder["missing/state"], ""));
        Assert.Equal((ErrorKind.FileError, folder["missing/state"]), (error.Kind, error.Target));
    }

    private static void ComesBack(string script, DialectName dialect, string[] obstacles)
    {
        Session source = After(script, dialect);
        string export = source.ExportOf("a b", dialect);
        foreach (string obstacle in obstacles)
        {
            Session target = After(obstacle, dialect);
            string bystander = target.Describe("kept");
            target.Load(export);
            Assert.Equal(source.Describe("a b") + "\n" + bystander, target.Describe("a b kept"));
            Assert.All(target.Load(export), change => Assert.Equal(Core.Transfer.ChangeKind.Same, change.Kind));
            Session sourced = After($"{obstacle}\n{export}", dialect);
            Assert.Equal(source.Describe("a b"), sourced.Describe("a b"));
        }
    }

    private static void RealShellAgrees(string script, DialectName dialect, string[] obstacles, string report)
    {
        Outcome expected = Shells.InRealShell($"{script}\n{report}\nls", dialect);
        Assert.False(expected.HasErrors);
        string export = After(script, dialect).ExportOf("a b", dialect);
        string options = dialect == DialectName.Zsh ? "setopt rcquotes" : "";
        Assert.All(obstacles, obstacle =>
            Assert.Equal(expected, Shells.InRealShell($"{obstacle}\n{options}\n{export}{report}\nls", dialect)));
    }
}
