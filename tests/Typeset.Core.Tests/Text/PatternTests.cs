using Typeset.Core.Text;

namespace Typeset.Core.Tests.Text;

public class PatternTests
{
    private const PatternOptions Everything = PatternOptions.Groups | PatternOptions.Extended | PatternOptions.Ksh;

    [Theory]
    [InlineData("a*b*c", "abbc", "acb")]
    [InlineData(@"a\*", "a*", "ab")]
    [InlineData("?", "😀", "ab")]
    [InlineData("[^]a-c[:digit:]]", "d", "]")]
    [InlineData("a|b(c|)", "b", "ac")]
    [InlineData("<8-12>x", "012x", "13x")]
    [InlineData("^*.c", "a.h", "a.c")]
    [InlineData("*.c~a*~b*", "c.c", "b.c")]
    [InlineData("(ab)##c#", "abab", "c")]
    [InlineData("a(#c2,3)", "aaa", "aaaa")]
    [InlineData("(#i)a(#I)b", "Ab", "AB")]
    [InlineData("(#l)aB", "AB", "ab")]
    [InlineData("?#((#s)|/)x(/|(#e))*", "a/x", "ax")]
    [InlineData("(#a1)abcd", "acbd", "badc")]
    [InlineData("!(a|b)+(c)", "abcc", "ac")]
    public void A_pattern_tells_texts_apart(string source, string accepted, string rejected)
    {
        var pattern = Pattern.Compile(source, Everything);
        Assert.Equal((true, false), (pattern.IsMatch(accepted), pattern.IsMatch(rejected)));
    }

    [Theory]
    [InlineData("[a")]
    [InlineData("(a")]
    [InlineData("a)")]
    [InlineData("a###")]
    [InlineData("(#z)a")]
    public void What_zsh_calls_a_bad_pattern_is_literal_in_bash(string source)
    {
        Assert.Equal(
            "bad pattern: " + source,
            Assert.Throws<TypesetException>(() => Pattern.Compile(source, Everything)).Message);
        Assert.True(Pattern.Compile(source, PatternOptions.Ksh | PatternOptions.Lenient).IsMatch(source));
    }

    [Theory]
    [InlineData("a*a")]
    [InlineData("[a]*a")]
    public void A_match_can_be_shortest_or_longest_from_either_end(string source)
    {
        var pattern = Pattern.Compile(source, Everything);
        Assert.Equal(
            (3, 5), (pattern.MatchFrom("ababa", 0, longest: false), pattern.MatchFrom("ababa", 0, longest: true)));
        Assert.Equal(
            (2, 0), (pattern.MatchUpTo("ababa", 5, longest: false), pattern.MatchUpTo("ababa", 5, longest: true)));
    }

    [Fact]
    public void Zsh_takes_the_first_branch_where_bash_takes_the_longest()
    {
        Assert.Equal(1, Pattern.Compile("@(a|ab)", Everything).MatchFrom("abc", 0, longest: true));
        Assert.Equal(
            2,
            Pattern.Compile("@(a|ab)", PatternOptions.Ksh | PatternOptions.Lenient).MatchFrom("abc", 0, longest: true));
    }

    [Fact]
    public void Groups_are_greedy_from_the_left_and_keep_their_last_round() =>
        Assert.Equal(
            [(0, 3), (5, 6), (-1, -1)], Pattern.Compile("(#b)(*)-([a-z])#(1)#", Everything).Groups("a-b-cd", 0, 6));

    [Fact]
    public void Escaped_text_matches_only_itself()
    {
        const string Text = @"[a-c]*?(x|y)<1-2>^~#!(\";
        Assert.True(Pattern.Compile(Pattern.Escape(Text), Everything).IsMatch(Text));
        Assert.False(Pattern.HasWildcards(Pattern.Escape(Text), Everything));
    }

    [Theory]
    [InlineData("(a#)#b")]
    [InlineData("*a*a*a*a*a*a*?b")]
    [InlineData("(^(^(^a#)#)#)#b")]
    [InlineData("!(!(a)a)b")]
    public void Patterns_that_defeat_backtracking_finish_on_ten_megabytes(string source) =>
        Assert.False(Pattern.Compile(source, Everything).IsMatch(new string('a', 10_000_000)));

    [Theory]
    [InlineData("a*b")]
    [InlineData("a?*b")]
    public void Trying_every_offset_of_a_long_text_finishes(string source)
    {
        var (pattern, text) = (Pattern.Compile(source, Everything), new string('a', 1_000_000));
        Assert.DoesNotContain(Enumerable.Range(0, text.Length), offset =>
            pattern.MatchFrom(text, offset, longest: true) >= 0);
    }

    [Fact]
    public void Length_is_not_nesting()
    {
        Assert.True(
            Pattern.Compile(string.Concat(Enumerable.Repeat("*?", 20_000)), Everything)
                .IsMatch(new string('a', 50_000)));
        var nested = new string('(', 1000) + new string(')', 1000);
        Assert.Equal(
            ErrorKind.LimitExceeded, Assert.Throws<TypesetException>(() => Pattern.Compile(nested, Everything)).Kind);
    }
}
