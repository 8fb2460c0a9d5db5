using Typeset.Core.Builtins.Modules.Datetime;
using Typeset.Core.Declarations;
using Typeset.Core.Dialects.Zsh;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Scripts;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Builtins;

/// <summary>
/// What the case tables cannot hold, since the real shell does something else or depends on the machine.
/// </summary>
public sealed class ModuleTests : IDisposable
{
    private readonly Session session = Shells.NewSession();
    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void A_module_of_the_line_editor_is_skipped_and_never_counts_as_loaded()
    {
        TestHost host = session.Run("for flag in -i -e -s; do zmodload $flag zsh/complist; print $?; done");
        Assert.Equal(("0\n1\n1\n", ""), (host.Printed, host.Errors));
        Assert.Contains("zsh/complist", Assert.Single(host.Notes), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("zmodload zsh/net/tcp")]
    [InlineData("zmodload -F zsh/net/tcp b:ztcp")]
    [InlineData("zmodload -a zsh/net/tcp ztcp && print marked >/dev/null && ztcp")]
    public void A_module_that_Typeset_lacks_fails_by_name(string script)
    {
        TestHost host = session.Run(script + "; print $?");
        Assert.Equal("1\n", host.Printed);
        Assert.Contains("zsh/net/tcp", host.Errors, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("is-at-least compares versions")]
    [InlineData("colors fills its tables")]
    [InlineData("add-zsh-hook adds once, lists and removes")]
    public void Typesets_own_stock_functions_act_as_zshs_do(string title)
    {
        ScriptCase recorded = ScriptTable.Cases[$"modules.zsh: {title}"];
        Assert.Equal(recorded.Expected, Shells.InTypeset("fpath=()\n" + recorded.Script, DialectName.Zsh));
    }

    [RealShellTheory(DialectName.Zsh)]
    [InlineData("print -l ${(M)fpath:#*/functions*}")]
    [InlineData("export FPATH; zsh -fc 'autoload is-at-least; is-at-least 1; print $?'")]
    [InlineData("zmodload zsh/datetime; for t in -2000000000 0 1625000000 4118000000; TZ=Europe/Dublin strftime '%c %Z %z' $t")]
    public void What_depends_on_the_machine_is_as_in_its_zsh(string script) =>
        Assert.Equal(Shells.InRealShell(script, DialectName.Zsh), Shells.InTypeset(script, DialectName.Zsh));

    [RealShellTheory(DialectName.Zsh)]
    [InlineData("share/zsh/5.9/functions")]
    [InlineData("share/zsh/functions")]
    public void The_library_is_found_beside_a_linked_program(string library)
    {
        IFileSystem files = HostPlatform.Create().Files;
        string root = files.RealPath(folder);
        string[] folders = ["bin", "share/zsh/site-functions", "cellar/bin", $"cellar/{library}"];
        Array.ForEach(folders, name => Directory.CreateDirectory($"{root}/{name}"));
        File.WriteAllText($"{root}/cellar/bin/zsh", "");
        File.CreateSymbolicLink($"{root}/bin/zsh", $"{root}/cellar/bin/zsh");
        Assert.Equal(
            ["/usr/local/share/zsh/site-functions", $"{root}/share/zsh/site-functions", $"{root}/cellar/{library}"],
            new FunctionFolders(files).Find([$"{root}/bin"]));
    }

    [Theory]
    [InlineData("zformat -f out '%(c.a.b)' 'c:x[$(print >made)]'")]
    [InlineData("set -- -a; zparseopts 'a=x[$(print >made)]'")]
    [InlineData("zstyle -s a b 'x[$(print >made)]'")]
    [InlineData("zmodload zsh/datetime; strftime -s 'x[$(print >made)]' %Y")]
    [InlineData("zmodload zsh/mapfile; value='mapfile[made]=1'; (( value ))")]
    public void Values_stay_data(string script)
    {
        TestHost host = session.Run($"cd '{folder}'; x=(1); {script}");
        Assert.NotEqual("", host.Errors);
        Assert.Empty(Directory.GetFiles(folder));
    }

    [Theory]
    [InlineData("zformat -f out %1000001s s:x", "field width")]
    [InlineData("zformat -f out ${(l:1005::%(c.:)} c:0", "nesting depth")]
    [InlineData("zformat -f out ${(l:200::%s:)} s:${(l:1000000:)}", "value length")]
    [InlineData("zmodload zsh/datetime; strftime %1000001d", "field width")]
    [InlineData("zmodload zsh/mathfunc; : $(( jn(1000001, 1) ))", "order of jn")]
    [InlineData("zstyle -e a b 'zstyle -t a b'; zstyle -t a b", "limit exceeded")]
    public void Limits_hold(string script, string limit) =>
        Assert.Contains(limit, session.Run(script).Errors, StringComparison.Ordinal);

    [Fact]
    public void A_declaration_from_the_host_may_use_a_modules_math_function()
    {
        session.Run("zmodload zsh/mathfunc");
        session.Visible.Declare(
            new Declaration("n") { Kind = ParameterKind.Integer, Value = new TextOperand("sqrt(49)") }, session.Global);
        Assert.Equal("7\n", session.Run("print $n").Printed);
    }

    [Fact]
    public void A_garbled_zone_file_is_read_or_declined()
    {
        byte[] header = [.. "TZif2"u8, .. new byte[30], 1, 0, 0, 0, 1, 0, 0, 0, 4];
        byte[] rest = [0, 0, 0, 14, 16, 0, 0, .. "ONE\0"u8];
        byte[] whole = [.. header, .. new byte[4], .. rest, .. header, .. new byte[8], .. rest, .. "\nTWO-2\n"u8];
        Assert.Equal(new ZoneOffset(3600, "ONE"), ZoneFile.Parse(whole)!.At(-1));
        Assert.Equal(new ZoneOffset(7200, "TWO"), ZoneFile.Parse(whole)!.At(1));

        Random random = new(1);
        for (int round = 0; round < 5000; round++)
        {
            byte[] garbled = whole[..^random.Next(10)];
            garbled[random.Next(garbled.Length)] = (byte)random.Next(256);
            Assert.Null(Record.Exception(() => ZoneFile.Parse(garbled)?.At(random.Next(-9, 9))));
        }
    }
}
