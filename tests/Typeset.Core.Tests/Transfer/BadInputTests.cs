using System.Text;
using Typeset.Core.Options;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Tests.Support;
using Typeset.Core.Transfer;
using static Typeset.Core.Tests.Transfer.Transfers;

namespace Typeset.Core.Tests.Transfer;

public sealed class BadInputTests
{
    [Theory]
    [InlineData("touch secret")]
    [InlineData("x=$(touch secret)")]
    [InlineData("export x=\"`touch secret`\"")]
    [InlineData("x=1 > secret")]
    [InlineData("echo 1 | touch secret")]
    [InlineData("x=secret&y=1")]
    [InlineData("eval 'touch secret'")]
    [InlineData(". ./secret")]
    [InlineData("while :; do x=secret; done")]
    [InlineData("f() { f; }; f")]
    [InlineData("setopt secret")]
    [InlineData("my-key=secret")]
    [InlineData("a=(1); typeset -i n='a[$(touch secret)]'")]
    [InlineData("a=(1); v='a[$(touch secret)]'; n=$((v))")]
    [InlineData("a=(1); typeset 'a[$(touch secret)]=1'")]
    public void Code_is_refused_with_its_line_and_the_way_to_run_it(string line)
    {
        foreach (DialectName dialect in new[] { DialectName.Zsh, DialectName.Bash })
        {
            Fails(line, "input", dialect, ErrorKind.NotData, "Invoke-TypesetScript");
        }
    }

    [Theory]
    [InlineData("v='$(touch secret)'; x=${(e)v}", "Zsh")]
    [InlineData("declare -a x='($(touch secret))'", "Bash")]
    [InlineData("a=(1); declare -n r='a[$(touch secret)]'; x=$r", "Bash")]
    [InlineData("typeset x=$(touch secret)", "Yash")]
    public void A_dialects_own_ways_to_run_a_value_are_refused(string line, string dialect) =>
        Fails(line, "input", Enum.Parse<DialectName>(dialect), ErrorKind.NotData, "Invoke-TypesetScript");

    [Theory]
    [InlineData("KEY = secret", "KEY: there is a space before the = sign")]
    [InlineData("KEY =secret", "KEY: there is a space before the = sign")]
    [InlineData("export KEY = secret", "KEY: there is a space before the = sign")]
    [InlineData("KEY= secret", "KEY: there is a space after the = sign")]
    [InlineData("KEY=my secret", "KEY: an unquoted value has spaces")]
    [InlineData("export KEY=my secret", "KEY: an unquoted value has spaces")]
    [InlineData("KEY=host=db secret=1", "KEY: an unquoted value has spaces")]
    [InlineData("KEY=Server=db;secret=1", "KEY: an unquoted value has a semicolon")]
    [InlineData(@"KEY=C:\secret", "KEY: the shell would drop a backslash")]
    [InlineData("KEY=secret's\nOTHER=it's", "KEY: a quote within this value is closed only on a later line")]
    [InlineData("KEY=\"secret\nOTHER=1", "a quote is never closed")]
    [InlineData("export\u00A0KEY='secret'", "a no-break space")]
    [InlineData("KEY=secret(1)", "must be quoted")]
    public void An_ambiguous_line_of_shell_code_is_named_with_its_cause(string line, string cause) =>
        Fails(line, ".env", DialectName.Bash, ErrorKind.InvalidSyntax, cause);

    [Theory]
    [InlineData("KEY=\"secret", "InvalidSyntax", "KEY: a quote is never closed")]
    [InlineData("KEY='secret\nNEXT='two", "InvalidSyntax", "KEY: a quote is never closed")]
    [InlineData("KEY=\"my\nown\" secret", "InvalidSyntax", "KEY: its quote is closed on a later line")]
    [InlineData("KEY=\"my\" secret", "InvalidSyntax", "KEY: text follows the closing quote")]
    [InlineData("KEY=my\0secret", "InvalidSyntax", "KEY: the value has a NUL")]
    [InlineData("\u200BKEY=secret", "InvalidSyntax", "does not show")]
    [InlineData("KEY secret", "NotData", "KEY: the line has no = sign")]
    [InlineData("a secret here", "NotData", "if it goes on with the value of first")]
    [InlineData("[secret]", "NotData", "the line has no = sign")]
    [InlineData("MY KEY=secret", "NotData", "MY KEY: not a valid name")]
    [InlineData("a+secret/==", "NotData", "not a valid name")]
    [InlineData("=secret", "NotData", "no name before the = sign")]
    [InlineData("KEY=my ${secret", "InvalidSubstitution", "KEY: a ${ is never closed")]
    [InlineData("KEY=${A:-${B}secret", "InvalidSubstitution", "KEY: a ${ is never closed")]
    [InlineData("KEY=${A:?secret}", "ParameterNotFound", "KEY: the value needs a parameter")]
    [InlineData("KEY=$(touch secret)", "NotData", "-Format DotEnv")]
    [InlineData("KEY=`touch secret`", "NotData", "-Format DotEnv")]
    public void A_bad_line_of_a_dotenv_file_is_named_with_its_cause(string line, string kind, string cause) =>
        Assert.DoesNotContain("Invoke-TypesetScript",
            Fails(line, "env.example", null, Enum.Parse<ErrorKind>(kind), cause));

    [Theory]
    [InlineData("typeset -i n='1 secret'", "InvalidExpression")]
    [InlineData("declare -n r='a secret'", "InvalidReference")]
    [InlineData("export 'a secret=1'", "InvalidName")]
    [InlineData("declare -Q x=secret", "InvalidOption")]
    [InlineData("x=${y:?secret}", "ParameterNotFound")]
    [InlineData("x=${secret!}", "InvalidSubstitution")]
    [InlineData("readonly r=1; r=secret", "ReadOnlyParameter")]
    [InlineData("declare -ra r=(1); r[1]=secret", "ReadOnlyParameter")]
    [InlineData("declare -ra r=(1); r+=(secret)", "ReadOnlyParameter")]
    public void The_shells_own_failures_keep_their_kind_and_lose_the_value(string line, string kind) =>
        Fails(line, "input", DialectName.Bash, Enum.Parse<ErrorKind>(kind), "");

    [Theory]
    [InlineData("typeset -a r")]
    [InlineData("r+=(2)")]
    [InlineData("typeset -T r s")]
    [InlineData("unset r")]
    [InlineData("(( r = 2 ))")]
    public void A_readonly_parameter_outlasts_every_way_to_change_it(string text)
    {
        Session session = After("readonly r=1");
        Assert.Equal(
            ErrorKind.ReadOnlyParameter,
            Assert.Throws<TypesetException>(() => session.Load(text, DialectName.Zsh)).Kind);
        Assert.Equal("typeset -r r=1\n", session.Run("typeset -p r").Printed);
    }

    [Fact]
    public void A_dollar_that_may_be_text_gets_a_warning_without_the_value()
    {
        using ScratchFolder folder = new();
        TestHost host = new();
        Shells.NewSession().Import(new() { Paths = [folder.Write(".env", "A=$HOME\nKEY=my$secret\nB='$x'")] }, host);
        Assert.Contains("line 2: KEY: a $", Assert.Single(host.Warnings));
        Assert.DoesNotContain("secret", host.Warnings[0]);
    }

    [Fact]
    public void An_empty_file_gets_a_warning()
    {
        using ScratchFolder folder = new();
        TestHost host = new();
        Assert.Empty(Shells.NewSession().Import(new() { Paths = [folder.Write("dump")] }, host));
        Assert.EndsWith("the file is empty", Assert.Single(host.Warnings));
    }

    [Fact]
    public void A_legacy_code_page_is_refused_and_Unicode_is_read_as_saved()
    {
        using ScratchFolder folder = new();
        const string Text = "A=1\r\nB=caf\u00E9";
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            Session session = Shells.NewSession();
            File.WriteAllText(folder[".env"], Text, encoding);
            session.Import(new() { Paths = [folder[".env"]] }, new TestHost());
            Assert.Equal(("1", "caf\u00E9"), (session.TextOf("A"), session.TextOf("B")));
        }

        File.WriteAllText(folder[".env"], Text, Encoding.Latin1);
        TypesetException error = Assert.Throws<TypesetException>(() =>
            Shells.NewSession().Import(new() { Paths = [folder[".env"]] }, new TestHost()));
        Assert.Equal((ErrorKind.InvalidEncoding, 2), (error.Kind, error.Line));
        Assert.StartsWith($"{folder[".env"]}: line 2: ", error.Message);
    }

    [Fact]
    public void A_later_format_or_the_wrong_dialect_is_refused()
    {
        Session session = Shells.NewSession();
        Assert.Equal(ErrorKind.NotSupported,
            Assert.Throws<TypesetException>(() => session.Load("# Typeset export, format 2, dialect zsh\nx=1")).Kind);
        Assert.Equal(ErrorKind.InvalidArgument,
            Assert.Throws<TypesetException>(() =>
                session.Load("# Typeset export, format 1, dialect bash\nx=1", DialectName.Zsh)).Kind);
        Assert.Equal(ErrorKind.InvalidArgument, Assert.Throws<TypesetException>(() =>
            Read("# Typeset export, format 1, dialect bash\nx=1", TextFormat.DotEnv)).Kind);
        Assert.Null(session.Visible.Find("x"));
    }

    private static string Fails(string line, string fileName, DialectName? dialect, ErrorKind kind, string cause)
    {
        using ScratchFolder folder = new();
        (Session session, string path) =
            (Shells.NewSession(), folder.Write(fileName, $"first=1\n\n# note\n{line}\nlast=1\n"));
        TypesetException error = Assert.Throws<TypesetException>(() =>
            session.Import(new() { Paths = [path], Dialect = dialect }, new TestHost(folder.Root)));
        Assert.Equal((kind, 4), (error.Kind, error.Line));
        Assert.StartsWith($"{path}: line 4: ", error.Message);
        Assert.Contains(cause, error.Message);
        Assert.DoesNotContain("secret", error.Message + error.Target + error.Located + error.InnerException);
        Assert.Null(session.Visible.Find("first"));
        Assert.Equal([path], Directory.GetFileSystemEntries(folder.Root));
        return error.Message;
    }
}
