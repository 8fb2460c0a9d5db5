using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Support;
using Typeset.Core.Transfer;
using static Typeset.Core.Tests.Transfer.Transfers;

namespace Typeset.Core.Tests.Transfer;

public sealed class DotEnvTests
{
    [Theory]
    [InlineData("K=Corner Shop", "Corner Shop")]
    [InlineData("  export\tK\u00A0=  8080  # note", "8080")]
    [InlineData("K: a: b", "a: b")]
    [InlineData("K=", "")]
    [InlineData("""K=["a","b"]""", """["a","b"]""")]
    [InlineData("""K={"a": 1}""", """{"a": 1}""")]
    [InlineData(@"K=D:\", @"D:\")]
    [InlineData(@"K=\\host\share\new", @"\\host\share\new")]
    [InlineData(@"K=^.*\.test$", @"^.*\.test$")]
    [InlineData("K=(objectClass=person)", "(objectClass=person)")]
    [InlineData("K=(null)", "(null)")]
    [InlineData("K=Host=db;Port=5432;", "Host=db;Port=5432;")]
    [InlineData("K=text/html; charset=utf-8", "text/html; charset=utf-8")]
    [InlineData("K=x?a=1&b=<2>|", "x?a=1&b=<2>|")]
    [InlineData("K=it's", "it's")]
    [InlineData("K=$1$ $-$", "$1$ $-$")]
    [InlineData("K=\" a # b \"#note", " a # b ")]
    [InlineData(@"K='$HOME \n ""'", @"$HOME \n """)]
    [InlineData("K=`it's \"so\"`", "it's \"so\"")]
    [InlineData("K=\"a\nB=1\n\n# c\"", "a\nB=1\n\n# c")]
    [InlineData("K='a\r\nb'\r", "a\nb")]
    [InlineData("K=1\n\uFEFFK=2", "2")]
    [InlineData("K=$HOME/${FIRST}", "/home/user/1")]
    [InlineData("K=${NONE:-a b}${NONE-{c}}${FIRST:-$NONE}", "a b{c}1")]
    [InlineData("E=\nK=${E:-a}${E-b}${E:+c}${E+d}${NONE+e}${FIRST:?f}", "ad1")]
    [InlineData("K=\"${NONE:-${NONE:-${FIRST}}}\"", "1")]
    public void What_the_usual_readers_agree_on_loads_without_a_word(string line, string expected)
    {
        string text = $"FIRST=1\n# it's a note\n{line}\nLAST=2\n";
        foreach (Imported read in new[] { Read(text, TextFormat.DotEnv), Read(text), Read(text, fileName: ".env") })
        {
            Assert.Equal((expected, "2"), (read["K"], read["LAST"]));
            Assert.Empty(read.Warnings);
        }
    }

    [Theory]
    [InlineData("K=a#secret", "a#secret", "the # is part of the value")]
    [InlineData("K= # secret", "", "the value is empty")]
    [InlineData("K:secret", "secret", "the name ends at the colon")]
    [InlineData("K=my$secret", "my", "names no parameter")]
    [InlineData("K=${secret}", "", "names no parameter")]
    [InlineData("K=my$$secret", "my$secret", "$$ is read as one $")]
    [InlineData("K=secret$FIRST", "secret1", "is expanded")]
    [InlineData("K=${a.secret}", "${a.secret}", "kept as text")]
    [InlineData("K='${FIRST}'", "${FIRST}", "python-dotenv expands it")]
    [InlineData("""K="\"\\\$secret\t" """, "\"\\$secret\t", "as in Docker Compose")]
    [InlineData(@"K='it\'s'", "it's", "as in Docker Compose")]
    [InlineData("K='C:\\secret\\'\nB=''", @"C:\secret\", "the line's last quote")]
    [InlineData("""K="{"secret":1}" """, """{"secret":1}""", "the line's last quote")]
    public void Where_they_differ_there_is_a_warning_without_the_value(string line, string expected, string doubt)
    {
        Imported read = Read("FIRST=1\n" + line, TextFormat.DotEnv);
        Assert.Equal(expected, read["K"]);
        Assert.StartsWith("line 2: K: ", Assert.Single(read.Warnings));
        Assert.Contains(doubt, read.Warnings[0]);
        Assert.DoesNotContain("secret", read.Warnings[0]);
    }

    [Theory]
    [InlineData("DB_PASSWORD=$HOME!", null)]
    [InlineData("DB_PASSWORD=${HOME#/}", ".env")]
    [InlineData("DB_PASSWORD=a$b\nset -a", "env.example")]
    [InlineData("DB_PASSWORD=a$b\nX=$((1))", null)]
    public void A_dollar_in_a_password_is_never_dropped_in_silence(string text, string? fileName) =>
        Assert.Contains("line 1: DB_PASSWORD: ", Assert.Single(Read(text, fileName: fileName).Warnings));

    [Theory]
    [InlineData("K=~/cache", "/home/user/cache", "~/cache")]
    [InlineData("K=/a:~", "/a:/home/user", "/a:~")]
    [InlineData(@"K=""a\nb""", @"a\nb", "a\nb")]
    public void Two_readings_stay_the_shells_unless_the_format_is_named(string line, string guessed, string named)
    {
        foreach (string other in new[] { "A=two words", "set -a" })
        {
            Imported read = Read($"{line}\n{other}", fileName: ".env");
            Assert.Equal(guessed, read["K"]);
            Assert.Matches("line 1: K: .*-Format DotEnv", Assert.Single(read.Warnings));
        }

        Assert.Equal(named, Read(line, TextFormat.DotEnv)["K"]);
        Assert.Empty(Read(line, TextFormat.DotEnv).Warnings);
    }

    [Fact]
    public void A_name_on_its_own_passes_its_value_on_or_is_skipped()
    {
        Imported read = Read("HOME\nsecret\nA=1\nexport A", TextFormat.DotEnv);
        Assert.Equal(("/home/user", null, "1"), (read["HOME"], read["secret"], read["A"]));
        Assert.StartsWith("line 2: a word with no = sign", Assert.Single(read.Warnings));
        Assert.DoesNotContain("secret", read.Warnings[0]);
    }

    [Fact]
    public void Only_a_marked_line_is_exported_unasked()
    {
        Session session = Shells.NewSession();
        session.Load("A=a b\nexport B=c d");
        Assert.Equal("typeset A='a b'\nexport B='c d'\n", session.Run("typeset -p A B").Printed);
    }

    [Fact]
    public void A_named_format_never_takes_a_value_for_arithmetic()
    {
        Session session = After("integer A=1 B=1");
        session.Import(new() { Text = "A=B=7", Format = TextFormat.DotEnv }, new TestHost());
        Assert.Equal(("B=7", "1"), (session.TextOf("A"), session.TextOf("B")));
    }

    [Fact]
    public void The_limits_hold()
    {
        string nested = "K=" + string.Concat(Enumerable.Repeat("${A:-", 300)) + new string('}', 300);
        string doubling = "K=xx\n" + string.Concat(Enumerable.Repeat("K=${K}${K}\n", 40));
        Assert.All(new[] { nested, doubling }, text => Assert.Equal(ErrorKind.LimitExceeded,
            Assert.Throws<TypesetException>(() => Read(text, TextFormat.DotEnv)).Kind));
    }

    [Theory]
    [InlineData("a/b:1", "a/b:1", true)]
    [InlineData("~/a #b $c\n\"d\"", "'~/a #b $c\n\"d\"'", true)]
    [InlineData("it's", "\"it's\"", true)]
    [InlineData("a\r\nb", "\"a\\r\nb\"", true)]
    [InlineData(@"\\host\", @"\\host\", true)]
    [InlineData("${a}", "'${a}'", false)]
    [InlineData("\"\n\r\nB=", "\"\\\"\n\\r\nB=\"", false)]
    [InlineData("'$a\" #\\", "\"'\\$a\\\" #\\\\\"", false)]
    public void An_export_has_the_spelling_that_most_readers_share(string value, string spelling, bool suitsAll)
    {
        (Session session, List<string> warnings) = (Shells.NewSession(), []);
        session.Visible.Assign("K", new TextOperand(value));
        string file = session.Export([session.Visible.Find("K")!], TextFormat.DotEnv, warnings.Add);
        Assert.Equal($"{FileHeader.DotEnv}\nK={spelling}\n", file);
        Assert.Equal(suitsAll, warnings is []);
        Assert.Equal(value, Read(file, fileName: "state.sh")["K"]);
    }

    [Fact]
    public void An_export_holds_scalars_and_names_what_it_leaves_out()
    {
        (Session session, List<string> warnings) = (After("integer n=3; typeset -T L l=(a b); a=(1); z=$'\\0'"), []);
        List<Variable> variables = [.. "n l L a z UID".Split(' ').Select(name => session.Visible.Find(name)!)];
        string file = session.Export(variables, TextFormat.DotEnv, warnings.Add);
        Assert.Equal($"{FileHeader.DotEnv}\nn=3\nL=a:b\n", file);
        Assert.Equal(["a", "z", "UID"], warnings.Select(warning => warning.Split(':')[0]));
    }
}
