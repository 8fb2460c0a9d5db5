using Typeset.Core.Declarations;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Robustness;

/// <summary>Text that came in as a value never runs a command, even where the shell would run it.</summary>
public class DataTests
{
    private const string Trap = "a[$(print ran >&2)1]";

    [Theory]
    [InlineData(DialectName.Zsh, ": $((v))")]
    [InlineData(DialectName.Zsh, ": $(($v))")]
    [InlineData(DialectName.Zsh, "integer n=$v")]
    [InlineData(DialectName.Zsh, ": ${(P)v}")]
    [InlineData(DialectName.Zsh, ": $a[v]")]
    [InlineData(DialectName.Zsh, ": ${a:$v}")]
    [InlineData(DialectName.Zsh, "typeset $v=1")]
    [InlineData(DialectName.Zsh, "unset $v")]
    [InlineData(DialectName.Zsh, "read $v <<< x")]
    [InlineData(DialectName.Zsh, "printf %d $v")]
    [InlineData(DialectName.Zsh, "[[ -v $v ]]")]
    [InlineData(DialectName.Zsh, "[[ $v -eq 1 ]]")]
    [InlineData(DialectName.Bash, ": \"${!v}\"")]
    [InlineData(DialectName.Bash, "declare -n r=$v; : $r")]
    [InlineData(DialectName.Bash, "declare -a b=\"($v)\"")]
    [InlineData(DialectName.Bash, "printf -v \"$v\" x")]
    internal void A_value_from_the_environment_is_refused_as_code(DialectName dialect, string script)
    {
        MemoryEnvironment environment = Shells.NewEnvironment();
        environment.Set("v", Trap);

        TestHost host = Shells.NewSession(environment).Run("a=(1); " + script, dialect);

        Assert.Equal(ErrorKind.NotData, Assert.Single(host.Failures).Kind);
        Assert.DoesNotContain("ran", host.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void A_cmdlet_value_or_name_is_refused_as_code()
    {
        Session session = Shells.NewSession();
        session.Run("a=(1)");
        Action[] routes =
        [
            () => session.Visible.Declare(
                new Declaration("n") { Kind = ParameterKind.Integer, Value = new TextOperand(Trap) }, session.Global),
            () => session.Visible.Find(Trap),
            () => session.Visible.Assign(Trap, new TextOperand("x")),
            () => session.Visible.Remove(Trap),
        ];

        Assert.All(routes, route => Assert.Equal(ErrorKind.NotData, Assert.Throws<TypesetException>(route).Kind));
        Assert.Null(session.Visible.Find("n"));
    }

    [UnixFact]
    public void Expanding_a_string_starts_no_program_and_writes_no_file()
    {
        using ScratchFolder folder = new();
        Session session = Shells.NewSession();

        Assert.All(["$(touch x)", "$(: > x)"], words =>
        {
            TypesetException refusal =
                Assert.Throws<TypesetException>(() => session.Expand(words, new TestHost(folder.Root)));
            Assert.Equal(ErrorKind.NotData, refusal.Kind);
        });
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }
}
