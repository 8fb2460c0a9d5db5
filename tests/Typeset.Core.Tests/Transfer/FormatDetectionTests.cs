using Typeset.Core.Transfer;
using static Typeset.Core.Tests.Transfer.Transfers;

namespace Typeset.Core.Tests.Transfer;

public sealed class FormatDetectionTests
{
    private const string Json = """K=["a","b"]""";

    [Theory]
    [InlineData(Json, "env.example", """["a","b"]""")]
    [InlineData(Json, "a.sh", "[a,b]")]
    [InlineData(Json, ".env.zsh", "[a,b]")]
    [InlineData("#!/bin/sh\n" + Json, ".env", "[a,b]")]
    [InlineData("typeset x\n" + Json, null, "[a,b]")]
    [InlineData("K=(one)", ".flaskenv", "(one)")]
    [InlineData("K=a B=b", ".env", "a B=b")]
    [InlineData("K=$((6 * 7))", ".env", "42")]
    [InlineData("K=${HOME##*/}", ".env", "user")]
    [InlineData(@"K=$'a\tb'", ".env", "a\tb")]
    [InlineData(@"K='it'\''s'", ".env", "it's")]
    [InlineData("K=\"$HOME\"/a", ".env", "/home/user/a")]
    [InlineData("K=1; export K", ".env", "1")]
    [InlineData("export K=1 L=2", ".env", "1")]
    [InlineData("K=a\nK+=b", ".env", "ab")]
    [InlineData("A=(\n  a\n  b\n)\nK=$A", ".env", "a")]
    [InlineData("if [ -z \"$K\" ]; then\n  K=1\nfi", ".env", "1")]
    [InlineData("a=1 b=2; c=(x y)\nK=$a$b", null, "12")]
    [InlineData("export K='a\\'\nexport PWD='/'", "saved.env", "a\\")]
    public void The_name_and_the_lines_tell_the_format(string text, string? fileName, string expected)
    {
        Imported read = Read(text, fileName: fileName);
        Assert.Equal(expected, read["K"]);
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [InlineData(@"K=a\ b", ".env", "a b")]
    [InlineData("K=(a b)", ".env", null)]
    [InlineData("K=1 L=2", null, "1")]
    [InlineData(Json + "\nunset L", ".env", "[a,b]")]
    [InlineData(Json + "\nL=$((1))", null, "[a,b]")]
    [InlineData("K=$(date)\nL=two words", ".env", "$(date)")]
    [InlineData("K='a'\nPWD=/\nSHLVL=1", null, "'a'")]
    public void A_line_that_points_the_other_way_gets_a_warning(string text, string? fileName, string? expected)
    {
        Imported read = Read(text, fileName: fileName);
        Assert.Equal(expected, read["K"]);
        Assert.Matches("line 1: K: .*-Format DotEnv", Assert.Single(read.Warnings));
    }

    [Theory]
    [InlineData("reboot")]
    [InlineData("x=1\ntouch ran")]
    [InlineData("x=1; touch ran")]
    [InlineData("x=`mine`")]
    [InlineData("X=a/$(mine)")]
    [InlineData("X=$(Get-Date)")]
    [InlineData("cat<<END\nx=1\nEND")]
    public void Commands_are_still_refused(string text)
    {
        TypesetException error = Assert.Throws<TypesetException>(() => Read(text));
        Assert.Equal(ErrorKind.NotData, error.Kind);
        Assert.Contains("Invoke-TypesetScript", error.Message);
    }

    [Fact]
    public void A_named_format_decides()
    {
        Assert.Equal("[a,b]", Read(Json, TextFormat.Shell, ".env")["K"]);
        Assert.Equal("$((1))", Read("K=$((1))", TextFormat.DotEnv, "a.sh")["K"]);
        TypesetException error = Assert.Throws<TypesetException>(() => Read("K=a b", TextFormat.Shell, ".env"));
        Assert.EndsWith("put it in quotes, or use -Format DotEnv if this is no shell code", error.Message);
    }
}
