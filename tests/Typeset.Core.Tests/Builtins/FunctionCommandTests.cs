using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Builtins;

public class FunctionCommandTests
{
    private readonly Session session = Shells.NewSession();

    [Fact]
    public void A_value_cannot_call_a_math_function()
    {
        session.Run("f() { called=yes; (( 1 )); }; functions -M f");
        Declaration declaration = new("n") { Kind = ParameterKind.Integer, Value = new TextOperand("f()") };
        Assert.Equal(
            ErrorKind.NotData,
            Assert.Throws<TypesetException>(() => session.Visible.Declare(declaration, session.Global)).Kind);
        Assert.Null(session.Visible.Find("called"));
    }

    [Fact]
    public void Autoloading_an_interactive_function_leaves_it_skipped()
    {
        TestHost host = session.Run("fpath=(); autoload -Uz compinit; compinit; echo $?");
        Assert.Equal(("0\n", ""), (host.Printed, host.Errors));
        Assert.Contains("compinit", Assert.Single(host.Notes), StringComparison.Ordinal);
    }
}
