using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Support;
using Typeset.Core.Transfer;
using static Typeset.Core.Tests.Transfer.Transfers;

namespace Typeset.Core.Tests.Transfer;

public sealed class LiteralTests
{
    private const string Dump = "PWD=/there\nSHLVL=7\n";

    [Theory]
    [InlineData("K= \"a\" $b #c\\ ", " \"a\" $b #c\\ ")]
    [InlineData("# note\r\n\r\n  K=it's=\r\nL='", "it's=")]
    [InlineData("K=a<<b", "a<<b")]
    [InlineData("K<<END\nA=1\n\n# b\n END\nEND\nL=1", "A=1\n\n# b\n END")]
    [InlineData("K<<a=b\na=b", "")]
    [InlineData("=C:=C:\\here\nK=1", "1")]
    [InlineData("L=1\0K=a\r\nB=2\n\0", "a\r\nB=2\n")]
    public void The_value_is_the_rest_of_the_line_or_block(string text, string expected)
    {
        Imported read = Read(text, TextFormat.Literal, "vars");
        Assert.Equal(expected, read["K"]);
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [InlineData(Dump + "K=a$b #c")]
    [InlineData("ComSpec=C:\\cmd.exe\r\nK=a$b #c\r\nProgramFiles(x86)=C:\\P\r\nwindir=C:\\Windows\r\n")]
    [InlineData("K=a$b #c\nNOTES<<EOF\nif so\nEOF\n")]
    [InlineData("K=a$b #c\0")]
    public void A_dump_is_known_by_its_content(string text)
    {
        Imported read = Read(text);
        Assert.Equal(("a$b #c", null, null), (read["K"], read["PWD"], read["SHLVL"]));
        Assert.Empty(read.Warnings);
    }

    [Fact]
    public void The_output_of_cmds_set_follows_the_rules_of_Windows()
    {
        (MemoryEnvironment environment, TestHost host) = (new(hasWindowsRules: true), new());
        environment.Set("Path", @"C:\old");
        Session session = Shells.NewSession(environment);
        session.Import(new() { Text = "Path=C:\\a;D:\\\r\nPATHEXT=.EXE\r\nPROMPT=$P$G\r\n", Export = true }, host);
        Assert.Equal([@"C:\a", @"D:\"], session.Visible.Find("path")!.Parameter.Items);
        Assert.Equal((@"C:\a;D:\", "$P$G"), (environment.Get("Path"), environment.Get("PROMPT")));
        Assert.Empty(host.Warnings);
    }

    [Fact]
    public void In_a_whole_dump_a_value_may_go_on_for_several_lines_with_a_warning()
    {
        Imported read = Read(Dump + "BASH_FUNC_f%%=() {  a=1\n b=2\n\n}\nK=1\n");
        Assert.Equal(("() {  a=1\n b=2\n\n}", "1"), (read["BASH_FUNC_f%%"], read["K"]));
        Assert.StartsWith("line 3: BASH_FUNC_f%%: ", Assert.Single(read.Warnings));
    }

    [Theory]
    [InlineData("my secret", "line 2: the line is not NAME=value; if it goes on with the value of A")]
    [InlineData("K<<END\nsecret", "line 2: K: no line ends the block")]
    [InlineData("K=\0secret", "line 2: K: the value has a NUL")]
    public void A_bad_line_is_named_with_its_cause(string line, string cause)
    {
        TypesetException error = Assert.Throws<TypesetException>(() => Read("A=1\n" + line, TextFormat.Literal));
        Assert.StartsWith(cause, error.Message);
        Assert.DoesNotContain("secret", error.Message);
    }
}
