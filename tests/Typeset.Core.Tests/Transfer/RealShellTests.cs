using System.Text;
using Typeset.Core.Declarations;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Tests.Support;
using Typeset.Core.Text;
using static Typeset.Core.Tests.Transfer.Transfers;

namespace Typeset.Core.Tests.Transfer;

/// <summary>State goes out to the real shells, and comes back as their own listings.</summary>
public sealed class RealShellTests
{
    private const int ParametersPerSeed = 60;

    private static readonly string[] Fragments =
    [
        "", "'", "''", "\"", "\\", "$(touch ran)", "`touch ran`", "x[$(touch ran)]", "; touch ran", ">ran", "${HOME}",
        "$'", "\n", "\r",
        "\r\n", "\\\n", "\t", " ",
        "\u0001", "\u0007", "\u001B", "\u007F", "\u00A0", "\u2028", "\uFEFF", "\U0001F600", "\u00E9", "e\u0301",
        "\u65E5\u672C",
        "*", "?", "[", "]", "[0]=", "(", ")", "{a,b}", "~", ":~", "=", "=ls", "#", "!", "!!", "&", "|", "@", "%s", "-",
        "--", "-n", "+",
        "0", "7", "a",
    ];

    // zsh's own listing does not read back for these, so they are checked by what the shell holds.
    private static readonly string[] UnlistedByZsh = ["\u001C", "\u0085", "\u009F", "\uDCA7", "\uDCDC"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [RealShellTheory(DialectName.Zsh)]
    [MemberData(nameof(Seeds))]
    public void Hard_values_go_to_zsh_and_back(int seed) =>
        GoAndComeBack(DialectName.Zsh, seed, [.. Fragments, "\0", "\uDCFF"]);

    [RealShellTheory(DialectName.Bash)]
    [MemberData(nameof(Seeds))]
    public void Hard_values_go_to_bash_and_back(int seed) =>
        GoAndComeBack(DialectName.Bash, seed, [.. Fragments, .. UnlistedByZsh, "\uDCFF"]);

    [RealShellTheory(DialectName.Yash)]
    [MemberData(nameof(Seeds))]
    public void Hard_values_go_to_yash_and_back(int seed) =>
        GoAndComeBack(DialectName.Yash, seed, [.. Fragments, "\u001C", "\u0085"]);

    [RealShellFact(DialectName.Zsh)]
    public void Every_byte_and_every_float_reaches_zsh()
    {
        (Session session, Random random) = (Shells.NewSession(), new Random(1));
        string text = Utf8Text.Decode([.. Enumerable.Range(0, 256).Select(value => (byte)value)])
            + string.Concat(UnlistedByZsh);
        double[] floats = [.. Enumerable.Range(0, 200)
            .Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue)))
            .Where(double.IsFinite)];
        session.Visible.Assign("text", new TextOperand(text));
        Assert.Equal(new(Utf8Text.Normalize(text), 0, false),
            Shells.InRealShell(session.ExportOf("text", DialectName.Zsh) + "print -rn -- $text", DialectName.Zsh));
        string script = string.Concat(floats.Select(value =>
        {
            session.Visible.Declare(new Declaration("f")
            {
                Kind = ParameterKind.Float,
                Precision = 2,
                Value = new FloatOperand(value),
            },
                session.Global);
            return session.ExportOf("f", DialectName.Zsh) + "print -- $(( f ))\n";
        }));
        Assert.Equal(floats, Shells.InRealShell(script, DialectName.Zsh)
            .Output.Split('\n')[..^1].Select(line =>
                double.Parse(line, System.Globalization.CultureInfo.InvariantCulture)));
    }

    [RealShellTheory(DialectName.Zsh)]
    [InlineData("typeset -p")]
    [InlineData("export -p")]
    [InlineData("f() { typeset -p }; f")]
    [InlineData("zmodload zsh/{parameter,datetime,system,langinfo}; : $commands $options; typeset -p")]
    public void A_whole_zsh_listing_loads(string command) =>
        LoadsWhole(DialectName.Zsh,
            "export s='a b'; typeset -xi16 n=255; typeset -xUT T t=(x y) ';'; typeset -r T t; typeset -xA h=(k v); path+=(/opt)", command,
                "s n T h PATH");

    [RealShellTheory(DialectName.Bash)]
    [InlineData("declare -p")]
    [InlineData("export -p")]
    [InlineData("f() { declare -p; }; true | true; [[ a =~ a ]]; : $RANDOM; f")]
    public void A_whole_bash_listing_loads(string command) =>
        LoadsWhole(DialectName.Bash, "export s='a b' v; declare -xri n=255; declare -xa a=([2]=x); declare -xA h=([k]=v); PATH+=:/opt",
            command, "s v n a h PATH");

    [RealShellTheory(DialectName.Yash)]
    [InlineData("typeset -p")]
    [InlineData("export -p")]
    public void A_whole_yash_listing_loads(string command) =>
        LoadsWhole(
            DialectName.Yash,
            "export s='a b' v a-b=1; a=(x 'y z'); export a; PATH=$PATH:/opt",
            command,
            "s v a a-b PATH");

    [RealShellTheory(DialectName.Bash)]
    [InlineData("sh -c 'export -p'")]
    [InlineData("set -o posix; export -p")]
    public void A_POSIX_listing_loads(string command) =>
        LoadsWhole(DialectName.Bash, "export s=\"it's\n\\$here\"; PATH+=:/opt", command, "s PATH");

    [RealShellFact(DialectName.Zsh)]
    public void The_output_of_zshs_set_loads()
    {
        const string Script = "s=$'a b\\n' a=(1 'x y') e=(); typeset -A h=(k v) none=(); path+=(/opt)";
        const string Names = "s a e h none PATH IFS PWD HOST KEYTIMEOUT ZSH_VERSION";
        (Session session, TestHost host) = (Shells.NewSession(), new TestHost());
        string listing = Shells.InRealShell(Script + "; HOST=there; typeset -H hidden=1; set", DialectName.Zsh).Output;
        session.Load(listing, host: host);
        Assert.Equal(After(Script).Describe(Names), session.Describe(Names));
        Assert.Contains("does not show the value of hidden", Assert.Single(host.Warnings));
    }

    [KshTheory]
    [InlineData("C", "export -p")]
    [InlineData("C", "typeset -p")]
    [InlineData("C.UTF-8", "export -p")]
    [InlineData("C.UTF-8", "typeset -p")]
    [InlineData("C", "typeset -p V")]
    public void The_escapes_of_ksh93_load(string locale, string command)
    {
        const string Value = "Orléans €1 \u0001f \u00A0 \\x[41] '";
        string listing = FromKsh($"V={ZshQuoting.Dollar(Value)} LC_ALL={locale}", command);
        Imported imported = Read(listing);
        Assert.Equal(Value, imported["V"]);
        Assert.Empty(imported.Warnings);
    }

    [KshTheory]
    [InlineData("integer v=3", "typeset -i v=3")]
    [InlineData("typeset -ri16 v=255", "typeset -i16 -r v=255")]
    [InlineData("typeset -xF2 v=1.5", "export -F v=1.50")]
    [InlineData("typeset -Z5 v=3", "typeset -Z5 v=00003")]
    [InlineData("typeset -a none; typeset -A v=([k]=x)", "typeset -A v=( [k]=x )")]
    [InlineData("v=(1 'x y')", "typeset -a v=( 1 'x y' )")]
    [InlineData("typeset -u v=a", "typeset -u v=A")]
    public void The_types_of_ksh93_load(string script, string expected)
    {
        (Session session, TestHost host) = (Shells.NewSession(), new TestHost());
        session.Load(FromKsh("", script + "; typeset -C c=(a=1); typeset -p"), host: host);
        Assert.Equal(expected + "\n", session.Run("typeset -p v").Printed);
        Assert.Contains("c is a compound variable", Assert.Single(host.Warnings));
        Assert.All(["KSH_VERSION", "ENV", "c"], name => Assert.Null(session.Visible.Find(name)));
    }

    private static string FromKsh(string variables, string script) =>
        Shells.InRealShell($"{variables} ksh93 -c {ZshQuoting.Dollar(script)}", DialectName.Zsh).Output;

    private static void LoadsWhole(DialectName dialect, string script, string command, string names)
    {
        const string Untouched = "PWD OLDPWD SHLVL IFS PS4 HOST ZSH_VERSION module_path BASH_VERSINFO YASH_VERSION";
        (Session session, TestHost host) = (Shells.NewSession(), new TestHost());
        string before = session.Describe(Untouched);
        string listing = Shells.InRealShell($"{script}\n{command}", dialect).Output;
        session.Load(listing, host: host);
        session.Load(listing, host: host);
        Assert.Equal(After(script, dialect).Describe(names), session.Describe(names));
        Assert.Equal(before, session.Describe(Untouched));
        Assert.Contains(host.Notes, note => note.Contains("skipped PWD"));
        Assert.Empty(host.Warnings);
    }

    private static void GoAndComeBack(DialectName dialect, int seed, string[] fragments)
    {
        using ScratchFolder folder = new();
        (Session source, Random random) = (Shells.NewSession(), new Random(seed));
        string names = string.Join(" ", Enumerable.Range(0, ParametersPerSeed).Select(i => $"v{i}"));
        Array.ForEach(names.Split(' '), name => source.Visible.Assign(name, RandomValue(random, fragments, dialect)));
        source.Save(folder["out"], source.ExportOf(names, dialect));

        Outcome listed = Shells.InRealShell($"cd '{folder.Root}'; . ./out; typeset -p {names}", dialect);
        Assert.Equal((0, false), (listed.Status, listed.HasErrors));
        source.Save(folder["back"], listed.Output);
        foreach (string file in new[] { "out", "back" })
        {
            Session target = Shells.NewSession();
            target.Import(new() { Paths = [folder[file]], Dialect = dialect }, new TestHost(folder.Root));
            Assert.Equal(source.Describe(names), target.Describe(names));
        }

        Assert.Equal(2, Directory.GetFileSystemEntries(folder.Root).Length);
    }

    private static Operand RandomValue(Random random, string[] fragments, DialectName dialect)
    {
        string Word() =>
            Utf8Text.Normalize(Enumerable.Range(0, random.Next(5))
                .Aggregate(new StringBuilder(), (word, _) => word.Append(fragments[random.Next(fragments.Length)]))
                .ToString());
        List<string> words = [.. Enumerable.Range(0, random.Next(6)).Select(_ => Word())];
        return random.Next(dialect == DialectName.Yash ? 2 : 3) switch
        {
            0 => new TextOperand(Word()),
            1 => new ListOperand(words),
            _ => new MapOperand([.. words.Distinct().Where(key => key != "" || dialect == DialectName.Zsh)
                .Select(key => KeyValuePair.Create(key, Word()))]),
        };
    }
}
