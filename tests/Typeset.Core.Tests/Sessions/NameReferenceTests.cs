using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Sessions;

/// <summary>The host reads and writes through bash's namerefs.</summary>
public class NameReferenceTests
{
    [Theory]
    [InlineData("x=text; declare -n r=x", "text")]
    [InlineData("x=text; declare -n q=x r=q", "text")]
    [InlineData("a=(x y); declare -n r='a[1]'", "y")]
    [InlineData("declare -n r", null)]
    [InlineData("declare -n r=missing", null)]
    [InlineData("declare -n r=q q=r", null)]
    [InlineData("a=(x y); declare -n r='a[$(echo 1)]'", null)]
    public void The_value_is_the_targets(string script, string? expected)
    {
        Session session = After(script);

        Assert.Equal(expected, session.Visible.ValueOf("r"));
        Assert.Equal(expected, session.Visible.Find("r")!.Value);
        Assert.Equal(expected ?? "", session.Visible.Find("r")!.Text);
    }

    [Fact]
    public void Lists_and_numbers_keep_their_types()
    {
        Session session = After("a=(x y); declare -n list=a number=n");
        session.Run("typeset -i16 n=255");

        Assert.Equal(["x", "y"], Assert.IsType<ListHandle>(session.Visible.ValueOf("list")));
        Assert.Equal("x y", session.Visible.Find("list")!.Text);
        Assert.Equal("y", session.Visible.ValueOf("list[2]"));
        Assert.Equal(255L, session.Visible.ValueOf("number"));
        Assert.Equal("16#FF", session.Visible.Find("number")!.Text);
    }

    [Fact]
    public void The_declaration_is_the_references_own()
    {
        Session session = After("a=(x y); declare -n r=a");
        Variable reference = session.Visible.Find("r")!;

        Assert.Equal(ParameterKind.Scalar, reference.Kind);
        Assert.Equal("declare -n r=\"a\"", session.Print(reference, DialectName.Bash, Assert.Fail));
    }

    [Fact]
    public void Reading_an_element_changes_nothing()
    {
        Session session = After("a=(x y); i=0; declare -n r='a[i++]'");

        Assert.Equal("x", session.Visible.ValueOf("r"));
        Assert.Equal("0", session.Visible.ValueOf("i"));
    }

    [Theory]
    [InlineData("x=old; declare -n r=x", "r", "x new")]
    [InlineData("declare -n r=x", "r", "x new")]
    [InlineData("x=(a b); declare -n r='x[1]'", "r", "x[1] a new")]
    [InlineData("x=(a b); declare -n r=x", "r[1]", "x new b")]
    public void An_assignment_writes_the_target(string script, string name, string expected)
    {
        Session session = After(script);

        session.Visible.Assign(name, new TextOperand("new"));

        Assert.Equal(expected + "\n", session.Run("echo \"${!r}\" \"${x[*]}\"", DialectName.Bash).Printed);
    }

    [Theory]
    [InlineData("readonly x=1; declare -n r=x", ErrorKind.ReadOnlyParameter)]
    [InlineData("declare -n r=q q=r", ErrorKind.InvalidReference)]
    internal void An_assignment_that_cannot_reach_a_target_fails(string script, ErrorKind kind) =>
        Assert.Equal(
            kind, Assert.Throws<TypesetException>(() => After(script).Visible.Assign("r", new TextOperand("new"))).Kind);

    private static Session After(string script)
    {
        Session session = Shells.NewSession();
        Assert.Equal("", session.Run(script, DialectName.Bash).Errors);
        return session;
    }
}
