using Typeset.Core.Expansion.Zsh;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Expansion;

public class WordTests
{
    [Theory]
    [InlineData("a 'b c'\n\"$(d \"e\")\" 2>&1 &!", "", "a|'b c'|;|\"$(d \"e\")\"|2>&|1|&|")]
    [InlineData("a=(1 2) b c=(3 4)", "", "a=(|1|2|)|b|c=(3 4)")]
    [InlineData("(( 1 + 2 )); {a}", "", "(( 1 + 2 ))|;|{|a|}")]
    [InlineData("for ((i=0; i<3; i++))", "", "for|((|i=0;|i<3;|i++|))")]
    [InlineData("a 'b c", "", "a|'b c")]
    [InlineData("a # b c\nd", "c", "a|# b c|;|d")]
    [InlineData("a # b c\nd", "Cn", "a|d")]
    public void Text_splits_into_shell_words(string text, string options, string expected) =>
        Assert.Equal(expected, string.Join('|', ShellWords.Split(text, options)));

    [Theory]
    [InlineData("/a/b.c/", 0, "/a", "b.c")]
    [InlineData("/a//b/c", 2, "/a", "b/c")]
    [InlineData("a", 0, ".", "a")]
    [InlineData("a/", 1, "a/", "a")]
    public void Heads_and_tails_count_components(string path, int count, string head, string tail) =>
        Assert.Equal((head, tail), (PathModifiers.Head(path, count), PathModifiers.Tail(path, count)));

    [Fact]
    public void Padding_repeats_its_fill_away_from_the_text()
    {
        Assert.Equal("yxy<ab", Padding.Apply("ab", new PadSide(6, "xy", "<"), null, displayWidth: false));
        Assert.Equal(
            "..abc-", Padding.Apply("abc", new PadSide(3, ".", ""), new PadSide(3, "-", ""), displayWidth: false));
        Assert.Equal("日本 ", Padding.Apply("日本", null, new PadSide(5, " ", ""), displayWidth: true));
    }

    [Theory]
    [InlineData("*", "a b.c")]
    [InlineData("*(D.)", ".hidden b.c")]
    [InlineData("*/", "a/")]
    [InlineData("(.h*|b*)", ".hidden b.c")]
    [InlineData("**/*.c(:t:r)", "b d e")]
    [InlineData("**/*.c~a/d*", "a/b/e.c b.c")]
    [InlineData("(#i)A/B/*", "a/b/e.c")]
    [InlineData("missing(N)", "")]
    public void File_names_are_generated_in_order(string pattern, string expected)
    {
        using var folder = new ScratchFolder();
        Array.ForEach(["b.c", "a/d.c", "a/b/e.c", ".hidden"], name => folder.Write(name));
        Session session = Shells.NewSession();
        session.Run("setopt extendedglob");
        Assert.Equal(expected, string.Join(' ', session.Expand(pattern, new TestHost(folder.Root))));
    }
}
