using System.Globalization;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Parameters;

public class CultureTests : StoreTest
{
    [Theory, InlineData("tr-TR"), InlineData("de-DE"), InlineData("sv-SE"), InlineData("")]
    public void No_result_depends_on_the_culture(string name)
    {
        CultureInfo usual = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = Unusual(name);
            Variables.Set("zB", "I");
            TestHost host = Session.Run("""
                typeset -F2 zf=-1234.5; typeset -E3 ze=0.00125; integer zi=-7; typeset -ux zu=i; typeset -l zB
                echo $zf $ze $zi $zu $zB; typeset +m 'z?'
                """);
            Assert.Equal(
                "-1234.50 1.25e-03 -7 I i\nlowercase zB\nfloat ze\nfloat zf\ninteger zi\nuppercase zu\n", host.Printed);
            Assert.Equal("I", Variables.Get("zu"));
            Command("export zf");
            Variables.Set("zf", "2.5");
            Assert.Equal(2.5, Session.Visible.ValueOf("zf"));
        }
        finally
        {
            CultureInfo.CurrentCulture = usual;
        }
    }

    // Without ICU there are no named cultures, but the number format can still be made unusual.
    private static CultureInfo Unusual(string name)
    {
        bool isKnown = CultureInfo.GetCultures(CultureTypes.SpecificCultures).Any(culture => culture.Name == name);
        CultureInfo culture = (CultureInfo)CultureInfo.GetCultureInfo(isKnown ? name : "").Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NegativeSign) = (",", "\u2212");
        return culture;
    }
}
