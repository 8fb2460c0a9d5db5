using Typeset.Core.Options;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Parameters;

/// <summary>A dialect that cannot hold something prints the nearest form, and says so.</summary>
public class LossTests : StoreTest
{
    [Theory]
    [InlineData("Zsh", "typeset -T V v=(a b)", "Bash", """declare -a v=([0]="a" [1]="b")""", "tied pairs")]
    [InlineData("Zsh", "typeset -F2 v=1.125", "Bash", "declare -- v=\"1.125\"", "floats")]
    [InlineData("Zsh", "typeset -i16 v=255", "Bash", "declare -i v=\"255\"", "output bases")]
    [InlineData("Zsh", "typeset -L3 v=x", "Bash", "declare -- v=\"x\"", "padding")]
    [InlineData("Zsh", "typeset -aU v=(x)", "Bash", """declare -a v=([0]="x")""", "-U")]
    [InlineData("Zsh", "typeset -A v=('' x)", "Bash", """declare -A v=([""]="x" )""", "empty keys")]
    [InlineData("Bash", "v=([1]=a [5]=b)", "Zsh", "typeset -a v=( a b )", "sparse arrays")]
    [InlineData("Bash", "declare -ai v=(1)", "Zsh", "typeset -a v=( 1 )", "-i")]
    [InlineData("Zsh", "typeset -A v=(k x)", "Yash", "v=(k x)\ntypeset v", "associative arrays")]
    [InlineData("Zsh", "integer v=1", "YashRs", "typeset v=1", "integers")]
    [InlineData("Bash", "declare -u v=x", "Yash", "typeset v=X", "case attributes")]
    public void The_nearest_form_comes_with_a_warning(
        string source, string script, string target, string expected, string lack)
    {
        Session.Run(script, Enum.Parse<DialectName>(source));
        List<string> warnings = [];
        Assert.Equal(expected, Session.Print(Session.Visible.Find("v")!, Enum.Parse<DialectName>(target), warnings.Add));
        Assert.Contains($" has no {lack}", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory, InlineData("Zsh"), InlineData("Bash"), InlineData("Yash"), InlineData("YashRs")]
    public void What_every_shell_can_hold_gives_no_warning(string dialect)
    {
        Session.Run("typeset -rx v=1; a=(x y)");
        Session.Dialect = Enum.Parse<DialectName>(dialect);
        TestHost host = Command("typeset -p v a PATH");
        Assert.Contains("v=", host.Printed, StringComparison.Ordinal);
        Assert.Empty(host.Warnings);
    }

    [Fact]
    public void A_declaration_command_warns_too()
    {
        Command("typeset -T V v");
        Session.Dialect = DialectName.Bash;
        Assert.Equal(["V: bash has no tied pairs; the tie is left out"], Command("declare -p V").Warnings);
    }
}
