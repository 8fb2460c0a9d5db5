using Typeset.Core.Options;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Scripts;

/// <summary>
/// Every case of the table runs in Typeset, and again in the real shell so that a wrong expectation is caught.
/// </summary>
public class ScriptTests
{
    public static TheoryData<string> All => [.. ScriptTable.Cases.Keys];

    public static TheoryData<string> Zsh => ToReplayIn(DialectName.Zsh);

    public static TheoryData<string> Bash => ToReplayIn(DialectName.Bash);

    public static TheoryData<string> Yash => ToReplayIn(DialectName.Yash);

    [UnixTheory, MemberData(nameof(All))]
    public void Typeset_gives_the_expected_result(string name) => Check(name, Shells.InTypeset);

    [RealShellTheory(DialectName.Zsh), MemberData(nameof(Zsh))]
    public void Real_zsh_agrees(string name) => Check(name, Shells.InRealShell);

    [RealShellTheory(DialectName.Bash), MemberData(nameof(Bash))]
    public void Real_bash_agrees(string name) => Check(name, Shells.InRealShell);

    [RealShellTheory(DialectName.Yash), MemberData(nameof(Yash))]
    public void Real_yash_agrees(string name) => Check(name, Shells.InRealShell);

    private static TheoryData<string> ToReplayIn(DialectName dialect) =>
    [
        .. ScriptTable.Cases.Keys.Where(name =>
            ScriptTable.Cases[name].Dialect == dialect && !name.Contains(".unreplayed.", StringComparison.Ordinal)),
    ];

    private static void Check(string name, Func<string, DialectName, Outcome> run)
    {
        ScriptCase expected = ScriptTable.Cases[name];
        Outcome actual = run(expected.Script, expected.Dialect);
        Assert.Equal(expected.Expected.Output, actual.Output);
        Assert.Equal(expected.Expected, actual);
    }
}
