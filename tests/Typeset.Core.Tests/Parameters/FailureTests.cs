using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Parameters;

/// <summary>
/// From PowerShell, a failure has zsh's wording and changes nothing, even where zsh itself would leave a trace.
/// </summary>
public class FailureTests : StoreTest
{
    private const string Everything = "s n a h r R rr T t HOME PATH";

    public FailureTests() =>
        Session.Run(
            "s=text; integer n=5; a=(x y); typeset -A h=(k v); readonly r=1; typeset -T T=a:b t; typeset -T R=1 rr; readonly rr");

    [Theory]
    [InlineData("typeset 1x", "typeset: not an identifier: 1x")]
    [InlineData("typeset a-b=1", "typeset: not valid in this context: a-b")]
    [InlineData("typeset -q s", "typeset: bad option: -q")]
    [InlineData("integer -a s", "integer: bad option: -a")]
    [InlineData("typeset -i37 n", "typeset: invalid base (must be 2 to 36 inclusive): 37")]
    [InlineData("typeset -L3x s", "typeset: bad width value: 3x")]
    [InlineData("typeset -x n=1/0", "division by zero")]
    [InlineData("typeset -i s=1+", "bad math expression: operand expected at end of string")]
    [InlineData("integer new=1/0", "division by zero")]
    [InlineData("typeset -x a=text", "typeset: a: inconsistent type for assignment")]
    [InlineData("typeset new[0]=x", "new: assignment to invalid subscript range")]
    [InlineData("typeset -u r=2", "read-only variable: r")]
    [InlineData("typeset -i r=2", "read-only variable: r")]
    [InlineData("typeset -a r", "read-only variable: r")]
    [InlineData("unset r", "read-only variable: r")]
    [InlineData("unset R", "read-only variable: rr")]
    [InlineData("typeset -i R", "read-only variable: rr")]
    [InlineData("typeset -a HOME", "typeset: HOME: can't change type of a special parameter")]
    [InlineData("typeset -T T other", "typeset: can't tie already tied scalar: T")]
    [InlineData("typeset -T r a", "read-only variable: r")]
    [InlineData("typeset -T PATH a", "typeset: PATH special parameter can only be tied to special parameter path")]
    [InlineData("typeset +T T", "typeset: use unset to remove tied variables")]
    [InlineData("typeset -p new", "typeset: no such variable: new")]
    [InlineData("typeset UID=1", "UID: cannot change the user or group of the PowerShell process")]
    public void A_failed_command_names_the_cause_and_changes_nothing(string line, string message)
    {
        string before = Printed(Everything);
        Assert.Equal(message + "\n", Command(line).Errors);
        Assert.Equal(before, Printed(Everything));
        Assert.Null(Session.Visible.Find("new"));
    }

    [Fact]
    public void The_other_operands_apply_and_each_failure_is_reported()
    {
        TestHost host = Command("integer first=1 n=1/0 1x last=1+1");
        Assert.Equal(
            [ErrorKind.InvalidExpression, ErrorKind.InvalidName], host.Failures.Select(failure => failure.Kind));
        Assert.Equal(("1", "5", "2"), (TextOf("first"), TextOf("n"), TextOf("last")));
    }

    [Theory, InlineData(
        "n", "1/0"), InlineData("n[1]", "1/0"), InlineData("r", "2"), InlineData("h", "odd"), InlineData("a[0]", "x")]
    public void A_failed_assignment_changes_nothing(string name, string value)
    {
        string before = Printed(Everything);
        Assert.Throws<TypesetException>(() => Session.Visible.Assign(name, Text(value)));
        Assert.Equal(before, Printed(Everything));
    }

    [Theory, InlineData("UID"), InlineData("EUID"), InlineData("GID"), InlineData("EGID"), InlineData("USERNAME")]
    public void The_user_and_group_cannot_be_assigned(string name)
    {
        Assert.Equal(
            ErrorKind.NotSupported, Assert.Throws<TypesetException>(() => Session.Visible.Assign(name, Text("1"))).Kind);
        Assert.Equal(ErrorKind.NotSupported, Assert.Single(Session.Run($"{name}=1").Failures).Kind);
    }

    [Fact]
    public void A_dictionary_replaces_a_scalar_but_is_not_added_to_one()
    {
        Declaration declaration = new("s") { Value = new MapOperand([new("k", "v")]) };
        TypesetException error =
            Assert.Throws<TypesetException>(() => Session.Visible.Declare(declaration with { Append = true }, Session.Global));
        Assert.Equal((ErrorKind.TypeMismatch, "text"), (error.Kind, TextOf("s")));
        Session.Visible.Declare(declaration, Session.Global);
        Assert.Equal("typeset -A s=( [k]=v )\n", Printed("s"));
    }

    [Fact]
    public void A_readonly_pair_can_take_its_value_from_a_list()
    {
        Session.Visible.Tie(
            new TieDeclaration("P", "p") { Value = List("a", "b"), On = Attributes.ReadOnly }, Session.Global, Assert.Fail);
        Assert.Equal("typeset -rT P p=( a b )\n", Printed("P"));
    }
}
