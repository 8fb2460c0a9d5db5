using Typeset.Core.Options;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Text;

// These are not among the scripts that the real bash runs too, since its digits depend on the processor.
public class HexFloatTests
{
    [Theory]
    [InlineData("%a", "1", "0x8p-3")]
    [InlineData("%a", "0", "0x0p+0")]
    [InlineData("%a", "0.1", "0xc.ccccccccccccccdp-7")]
    [InlineData("%a", "1e-310", "0x9.3445b8731587ea3p-1033")]
    [InlineData("%A", "255.5", "0XF.F8P+4")]
    [InlineData("%.2a", "3.14159", "0xc.91p-2")]
    [InlineData("%.0a", "1.99", "0x1p+1")]
    [InlineData("%#a", "-1", "-0x8.p-3")]
    [InlineData("%012a", "2", "0x0000008p-2")]
    [InlineData("%a", "inf", "inf")]
    public void Printf_shows_a_number_as_bash_does_on_x86(string format, string number, string expected) =>
        Assert.Equal(expected, Shells.NewSession().Run($"printf {format} {number}", DialectName.Bash).Printed);
}
