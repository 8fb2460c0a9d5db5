using Typeset.Core.Platform;

namespace Typeset.Core.Tests.Platform;

public class SharedEnvironmentTests
{
    private readonly MemoryEnvironment real = new(true);
    private readonly SharedEnvironment first;
    private readonly SharedEnvironment second;

    public SharedEnvironmentTests()
    {
        SharedEnvironment.Ledger ledger = new(ignoresCase: true);
        (first, second) = (new(real, ledger), new(real, ledger));
        real.Set("V", "old");
        first.Borrow("V", "first", hidden: "old");
    }

    [Fact]
    public void An_export_from_another_store_outlasts_a_loan()
    {
        second.Set("V", "new");
        Assert.Equal(("first", "new"), (first.Get("V"), second.Get("V")));
        first.GiveBack("V", "old");
        Assert.Equal("new", real.Get("V"));
    }

    [Fact]
    public void What_the_host_writes_ends_with_the_loan()
    {
        real.Set("V", "host");
        Assert.Equal("host", first.Get("V"));
        first.GiveBack("V", "old");
        Assert.Equal("old", real.Get("V"));
    }

    [Fact]
    public void A_global_that_changed_behind_a_local_comes_out()
    {
        first.GiveBack("V", "changed");
        Assert.Equal("changed", real.Get("V"));
    }

    [Fact]
    public void Two_spellings_are_one_variable_under_the_rules_of_Windows()
    {
        second.Borrow("v", "second", hidden: "first");
        Assert.Equal("first", first.All().Single().Value);
        first.GiveBack("V", "old");
        second.GiveBack("v", "first");
        Assert.Equal("old", real.Get("V"));
    }
}
