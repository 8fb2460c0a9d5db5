using System.Text;
using Typeset.Core.Text;

namespace Typeset.Core.Tests.Text;

public class CharacterTests
{
    [Fact]
    public void Any_bytes_survive_decoding_and_encoding()
    {
        var random = new Random(1);
        byte[] awkward = [0, 0x41, 0x80, 0x9F, 0xA0, 0xBD, 0xBF, 0xC0, 0xC3, 0xE0, 0xED, 0xEF, 0xF0, 0xF4, 0xFF];
        for (var round = 0; round < 5000; round++)
        {
            var bytes = random.GetItems(awkward, random.Next(8));
            Assert.Equal(bytes, Utf8Text.Encode(Utf8Text.Decode(bytes)));
        }
    }

    [Fact]
    public void Positions_count_code_points()
    {
        Assert.Equal(3, Characters.Count("a😀b"));
        Assert.Equal("😀b", Characters.Slice("a😀b", 1, int.MaxValue));
        Assert.Equal(3, Characters.Offset("a😀b", 2));
        Assert.Equal(6, Characters.Count(Utf8Text.ToBytes("a😀b")));
        Assert.Equal(5, Characters.DisplayWidth("e\u0301日😀"));
    }

    [Fact]
    public void Case_follows_the_C_library()
    {
        Assert.Equal("ßǄISΜŸ", Characters.ToUpper("ßǆıſµÿ"));
        Assert.Equal("Bar_Baz 1st Éa O'Neil", Characters.Capitalize("bar_BAZ 1ST éa o'neil"));
    }

    [Fact]
    public void Order_is_by_code_point_or_by_number()
    {
        Assert.True(Characters.Order.Compare("\uFFFD", "😀") < 0);
        Assert.Equal("-2 -1 02 2 a001 a1 a2 a10", string.Join(' ',
            "a10 2 a1 -1 a2 02 a001 -2".Split(' ')
                .Order(Comparer<string>.Create((a, b) => NaturalOrder.Compare(a, b, signed: true)))));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    public void A_file_reads_the_same_however_it_was_saved(string name, bool hasMark)
    {
        var encoding = Encoding.GetEncoding(name);
        Assert.Equal("A='é\nx'\nB=2",
            TextFile.Decode([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("A='é\r\nx'\r\nB=2")]));
    }

    [Theory]
    [InlineData("# it's\nA='x\r\ny'\n", "# it's\nA='x\r\ny'\n")]
    [InlineData("A='x\ry'", "A='x\ry'")]
    [InlineData("# it's\r\nA='x\r\ny'\nB=2\r", "# it's\nA='x\ny'\nB=2")]
    [InlineData("# it's\rA='x\ry'\r", "# it's\nA='x\ny'\n")]
    public void A_carriage_return_ends_lines_unless_it_stands_only_in_quotes(string saved, string expected) =>
        Assert.Equal(expected, TextFile.Decode(Encoding.UTF8.GetBytes(saved)));

    [Fact]
    public void A_legacy_code_page_is_refused_with_its_line()
    {
        var error = Assert.Throws<TypesetException>(() => TextFile.Decode(Encoding.Latin1.GetBytes("A=1\nB=é\n")));
        Assert.Equal((ErrorKind.InvalidEncoding, 2), (error.Kind, error.Line));
    }
}
