using Typeset.Core.Text;

namespace Typeset.Core.Tests.Text;

public class NumberTextTests
{
    [Theory]
    [InlineData(2.5, 0, "2", "2e+00", "2.5")]
    [InlineData(0.125, 2, "0.12", "1.25e-01", "0.125")]
    [InlineData(-0.0, 1, "-0.0", "-0.0e+00", "-0.")]
    [InlineData(0.1, 20, "0.10000000000000000555", "1.00000000000000005551e-01", "0.10000000000000001")]
    [InlineData(9.999, 2, "10.00", "1.00e+01", "9.9990000000000006")]
    [InlineData(1e23, 0, "99999999999999991611392", "1e+23", "9.9999999999999992e+22")]
    [InlineData(1e-5, 3, "0.000", "1.000e-05", "1.0000000000000001e-05")]
    [InlineData(double.NegativeInfinity, 3, "-Inf", "-Inf", "-Inf")]
    public void Floats_have_the_digits_that_C_gives(
        double value, int decimals, string plain, string scientific, string general) =>
        Assert.Equal((plain, scientific, general),
            (NumberText.Fixed(value, decimals), NumberText.Scientific(value, decimals + 1), NumberText.General(value)));

    [Fact]
    public void Integers_show_their_base()
    {
        Assert.Equal("-16#FF_FF", NumberText.Integer(-65535, 16, grouping: 2));
        Assert.Equal("-0x8000000000000000", NumberText.Integer(long.MinValue, 16, cBases: true));
        Assert.Equal("010", NumberText.Integer(8, 8, cBases: true, octalZeroes: true));
        Assert.Equal("Z", NumberText.Integer(35, 36, prefix: false));
    }

    [Fact]
    public void Groups_run_outward_from_the_point() =>
        Assert.Equal("1_234_567.891_234", NumberText.General(1234567.891234, 3));
}
