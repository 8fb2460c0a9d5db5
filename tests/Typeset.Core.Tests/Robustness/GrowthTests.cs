using Typeset.Core.Options;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Robustness;

/// <summary>
/// Work grows in step with its size. Bytes allocated stand in for time, as they do not depend on the machine's load.
/// </summary>
[Collection(nameof(HeavyTests))]
public class GrowthTests
{
    [Theory]
    [InlineData(DialectName.Zsh, "", "a+=(x$i)")]
    [InlineData(DialectName.Zsh, "typeset -aU a", "a+=(x$i)")]
    [InlineData(DialectName.Zsh, "typeset -UT A a", "a+=(x$i)")]
    [InlineData(DialectName.Zsh, "", "a[i+1]=x; : $a[i] $#a")]
    [InlineData(DialectName.Zsh, "", "s+=piece")]
    [InlineData(DialectName.Zsh, "export s", "s+=piece")]
    [InlineData(DialectName.Zsh, "typeset -A h", "h[k$i]=x; : $h[k$i] $#h")]
    [InlineData(DialectName.Zsh, "typeset -A h", "h+=(k$i x)")]
    [InlineData(DialectName.Zsh, "s=${(l:n:)}", ": $s[i] $#s")]
    [InlineData(DialectName.Zsh, "f() { local x; }", "typeset v$i=1; f; (v0=2)")]
    [InlineData(DialectName.Bash, "", "a[i*2]=x; : ${a[i]} ${#a[@]}")]
    [InlineData(DialectName.Bash, "declare -A h", "h[k$i]=x; : ${h[k$i]} ${#h[@]}")]
    internal void Ten_times_the_rounds_cost_about_ten_times_as_much(DialectName dialect, string setup, string round)
    {
        long Cost(int size)
        {
            Session session = Shells.NewSession();
            long before = GC.GetAllocatedBytesForCurrentThread();
            string script = $"n={size}\n{setup}\nfor ((i = 0; i < n; i++)); do {round}; done; typeset -p >/dev/null";
            Assert.Equal("", session.Run(script, dialect).Errors);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.InRange(Cost(30_000) / (double)Cost(3_000), 1, 15);
    }

    [Theory]
    [InlineData("integer i")]
    [InlineData("integer i; typeset -T A a")]
    public void A_million_short_elements_fit_in_100_MB(string setup) =>
        Assert.InRange(Kept(setup + "; for ((i = 0; i < 1000000; i++)) a+=(item$i)"), 10_000_000, 100_000_000);

    [Theory]
    [InlineData("f() { local -x v=$1; local -a w=(1 2); }; repeat 1000000 f x")]
    [InlineData("f() { local v$1=1; }; for ((i = 0; i < 1000000; i++)) f $i")]
    [InlineData("f() { repeat 300000 (local v=1; g=2); }; f")]
    [InlineData("typeset -T A a; for ((i = 0; i < 1000000; i++)) { x=$i; a=(x$i $a[1,3]) }")]
    public void Calls_leave_nothing_behind(string script) => Assert.InRange(Kept(script), long.MinValue, 2_000_000);

    private static long Kept(string script)
    {
        Session session = Shells.NewSession();
        long before = GC.GetTotalMemory(forceFullCollection: true);
        Assert.Equal("", session.Run(script).Errors);
        long kept = GC.GetTotalMemory(forceFullCollection: true) - before;
        GC.KeepAlive(session);
        return kept;
    }
}
