using Typeset.Core.Text;

namespace Typeset.Core.Tests.Text;

public class QuotingTests
{
    [Theory]
    [InlineData("", "''", "''", "''", "$''")]
    [InlineData("a!b", "a!b", "a!b", "a!b", @"$'a\!b'")]
    [InlineData("a=b", "'a=b'", "a=b", "a=b", "$'a=b'")]
    [InlineData("~a", "'~a'", @"\~a", "'~a'", "$'~a'")]
    [InlineData("it's", @"'it'\''s'", @"it\'s", @"it\'s", @"$'it\'s'")]
    [InlineData("''a", @"\'\''a'", @"\'\'a", @"\'\'a", @"$'\'\'a'")]
    [InlineData("a b'c", @"'a b'\''c'", @"a\ b\'c", @"'a b'\'c", @"$'a b\'c'")]
    [InlineData("a\nb", @"$'a\nb'", @"a$'\n'b", "'a\nb'", @"$'a\nb'")]
    [InlineData("\u0001\e", @"$'\C-A\C-['", @"$'\001'$'\033'", "\u0001\e", @"$'\001\033'")]
    [InlineData("é😀", "é😀", "é😀", "é😀", "$'é😀'")]
    [InlineData("\u2028", @"$'\u2028'", @"$'\342\200\250'", "\u2028", @"$'\342\200\250'")]
    public void Zsh_quotes_in_each_of_its_styles(
        string text, string listing, string backslash, string minimal, string dollar)
    {
        Assert.Equal([listing, backslash, minimal, dollar],
            new[]
            {
                ZshQuoting.Listing(text),
                ZshQuoting.Backslash(text),
                ZshQuoting.Minimal(text),
                ZshQuoting.Dollar(text),
            });
        Assert.All(new[]
        {
            listing,
            backslash,
            minimal,
            dollar,
            ZshQuoting.Single(text),
            ZshQuoting.Double(text),
        }, quoted =>
            Assert.Equal(text, ZshQuoting.Unquote(quoted, out _)));
    }

    [Theory]
    [InlineData("'a", "unmatched '")]
    [InlineData("\\a\"", "unmatched \"")]
    [InlineData("$(a", "parse error in parameter value")]
    public void Unbalanced_quotes_are_reported_and_left_alone(string text, string expected)
    {
        Assert.Equal(text, ZshQuoting.Unquote(text, out var error));
        Assert.Equal(expected, error);
    }

    [Theory]
    [InlineData("a b", "\"a b\"", "\"a b\"", "'a b'", @"a\ b")]
    [InlineData("a,b", "\"a,b\"", "a,b", "a,b", @"a\,b")]
    [InlineData("@", "\"@\"", "\"@\"", "@", "@")]
    [InlineData("a:~$", "\"a:~\\$\"", "\"a:~\\$\"", "'a:~$'", @"a:\~\$")]
    [InlineData("\e\t'", @"$'\E\t\''", @"$'\E\t\''", @"$'\E\t\''", @"$'\E\t\''")]
    public void Bash_quotes_in_each_of_its_styles(
        string text, string declared, string key, string listed, string printed) =>
        Assert.Equal([declared, key, listed, printed],
            new[]
            {
                BashQuoting.Declare(text),
                BashQuoting.Key(text),
                BashQuoting.Set(text),
                BashQuoting.Printf(text),
            });

    [Theory]
    [InlineData("", "''", "''")]
    [InlineData("a/b-c.d", "a/b-c.d", "a/b-c.d")]
    [InlineData("a:b", "'a:b'", "a:b")]
    [InlineData("a b'c", @"'a b'\'c", "\"a b'c\"")]
    public void The_two_yashes_quote_differently(string text, string yash, string yashRs) =>
        Assert.Equal((yash, yashRs), (YashQuoting.Yash(text), YashQuoting.YashRs(text)));

    [Theory]
    [InlineData("DollarQuote", @"\101\x41\u41\q\C-a\c", "AAAq\u0001c")]
    [InlineData("DollarQuote", @"\xc3\xa9", "é")]
    [InlineData("Echo", @"\101\0101\q\cx", @"\101A\q")]
    [InlineData("Print", @"\101\E\q\cx", "A\eq")]
    [InlineData("BashDollarQuote", @"\x{41}\xg\ca\q\0x", "A\\xg\u0001\\q")]
    [InlineData("BashEcho", @"\101\0101\'", @"\101A\'")]
    [InlineData("BashPrintfArgument", @"\101\0101", "AA")]
    public void Escapes_follow_the_place_they_are_in(string style, string text, string expected) =>
        Assert.Equal(expected, Escapes.Decode(text, Enum.Parse<EscapeStyle>(style)));
}
