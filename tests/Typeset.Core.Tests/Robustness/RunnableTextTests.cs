using Typeset.Core.Options;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Robustness;

/// <summary>Glob qualifiers and prompts can hold code. It runs only where a script asks for that.</summary>
public class RunnableTextTests
{
    [Theory]
    [InlineData("v='*(e:ran=1:)'; : $~v")]
    [InlineData("v='*(oe:ran=1:)'; setopt globsubst; : $v")]
    [InlineData("f() { ran=1 }; v=+f; : *($v)")]
    [InlineData("v='e:ran=1:'; : *(e:true:${v})")]
    [InlineData("v='e:ran=1:'; : *({$v,.})")]
    [InlineData("v='a[$(print 1)]' a=(1); : *([v])")]
    [InlineData("setopt promptsubst; p='$(print 1)' a=(1) v='a[${(%%)p}]'; : $((v))")]
    public void A_value_is_refused_as_code(string script)
    {
        using ScratchFolder folder = new();
        folder.Write("file");
        Session session = Shells.NewSession();
        TestHost host = new(folder.Root);

        session.Run(script, DialectName.Zsh, host);

        Assert.Equal(ErrorKind.NotData, Assert.Single(host.Failures).Kind);
        Assert.Null(session.Visible.Find("ran"));
    }

    [Theory]
    [InlineData(DialectName.Zsh, "setopt promptsubst", "*(e:'ran=1':)")]
    [InlineData(DialectName.Zsh, "setopt promptsubst", "${(%%)p}")]
    [InlineData(DialectName.Bash, "", "${p@P}")]
    internal void A_string_or_an_import_runs_no_qualifier_and_no_prompt(DialectName dialect, string setup, string word)
    {
        using ScratchFolder folder = new();
        folder.Write("file");
        Session session = Shells.NewSession();
        session.Dialect = dialect;
        session.Run($"p='$(echo ran)'; {setup}", dialect);
        TestHost host = new(folder.Root);

        Assert.Equal(ErrorKind.NotData, Assert.Throws<TypesetException>(() => session.Expand(word, host)).Kind);
        _ = Record.Exception(() => session.Import(new() { Text = $"x=({word})", Dialect = dialect }, host));
        Assert.NotEqual("ran", session.Run("echo $x", dialect).Printed.Trim());
        Assert.Null(session.Visible.Find("ran"));
    }

    [Theory]
    [InlineData("setopt promptsubst; p='${(%%)p}'; : ${(%%)p}")]
    [InlineData("p=; repeat 300 p+='%(?.'; print -P $p")]
    [InlineData("f() { : *(+f) }; f")]
    public void Endless_nesting_meets_a_limit(string script)
    {
        using ScratchFolder folder = new();
        folder.Write("file");
        using CancellationTokenSource stop = new(TimeSpan.FromSeconds(20));
        TestHost host = new(folder.Root) { Stop = stop.Token };

        Shells.NewSession().Run(script, DialectName.Zsh, host);

        Assert.Equal(ErrorKind.LimitExceeded, host.Failures[0].Kind);
    }
}
