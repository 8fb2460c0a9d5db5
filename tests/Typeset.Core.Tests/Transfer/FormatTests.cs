using System.Runtime.CompilerServices;
using Typeset.Core.Options;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Support;
using static Typeset.Core.Tests.Transfer.Transfers;

namespace Typeset.Core.Tests.Transfer;

/// <summary>
/// Users hold files like those in <c>Format1</c>, which must load for ever. Never change one to make a test pass.
/// </summary>
public sealed class FormatTests
{
    private const string Zsh = """
        typeset -F2 ratio=1/3.; typeset -xi16 -Z8 mask=255; integer lowest='1<<63'
        typeset -rH token=$'it\'s\r\n\0\xff'; (( [##2] bits = 5 ))
        typeset -aU list=(a 'b c' ''); typeset -A map=('' empty 'k]' '$(x)'); typeset -xT LIBS libs=(/a /b) ';'
        typeset -U path; path+=(/opt/é)
        word=abc; typeset -Lu word; setopt typesettounset; typeset -i later
        """;

    private const string Bash = """
        declare -xi count=3; declare -r token=$'it\'s\r\n\xff'; sparse=([2]=a [7]='b c'); list=(a '' é); declare -A map=(['k]']='$(x)')
        declare -n ref=count; declare -x later; word=Mixed; declare -l word; PATH+=:/opt
        """;

    private const string Yash =
        "readonly token=\"it's\né\"; list=(a 'b c' ''); export list; typeset -x later; PATH=$PATH:/opt";

    [Theory]
    [InlineData("zsh", "Zsh", Zsh, "ratio mask lowest token bits list map LIBS libs PATH path word later")]
    [InlineData("bash", "Bash", Bash, "count token sparse list map ref later word PATH")]
    [InlineData("yash", "Yash", Yash, "token list later PATH")]
    [InlineData("yash-rs", "YashRs", Yash, "token list later PATH")]
    public void A_file_of_format_1_loads_exactly(string file, string dialect, string origin, string names)
    {
        (Session session, TestHost host) = (Shells.NewSession(), new TestHost());
        session.Import(new() { Paths = [PathOf(file)] }, host);
        Assert.Equal(After(origin, Enum.Parse<DialectName>(dialect)).Describe(names), session.Describe(names));
        Assert.Empty(host.Warnings);
    }

    private static string PathOf(string file, [CallerFilePath] string source = "") =>
        Path.Combine(Path.GetDirectoryName(source)!, "Format1", file + ".txt");
}
