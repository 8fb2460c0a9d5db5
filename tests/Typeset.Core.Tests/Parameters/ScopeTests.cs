using Typeset.Core.Parameters;

namespace Typeset.Core.Tests.Parameters;

public class ScopeTests : StoreTest
{
    [Fact]
    public void An_exported_local_leaves_no_trace()
    {
        Scope scope = ScopeWith("local -x V=1");
        Assert.Equal(("1", 1), (Variables.Get("V"), Session.Visible.Find("V")!.ScopeLevel));
        Session.CloseScope(scope);
        Assert.Equal((null, null), (Variables.Get("V"), TextOf("V")));
    }

    [Theory, InlineData("V"), InlineData("HOME"), InlineData("PATH")]
    public void Scopes_may_end_in_any_order(string name)
    {
        Command($"export {name}=global");
        (Scope first, Scope second) = (ScopeWith($"local -x {name}=first"), ScopeWith($"local -x {name}=second"));
        Session.CloseScope(first);
        Assert.Equal(("second", "second", 1), (TextOf(name), Variables.Get(name), Session.Visible.Find(name)!.ScopeLevel));
        Session.CloseScope(second);
        Assert.Equal(("global", "global"), (TextOf(name), Variables.Get(name)));
    }

    [Fact]
    public void A_hidden_parameter_can_be_read_and_changed_in_its_own_scope()
    {
        Command("export V=global");
        Scope scope = ScopeWith("local -x V=local");
        Session.PlaceOf(Session.Global).Assign("V", Text("changed"));
        Assert.Equal(("changed", "local"), (Session.PlaceOf(Session.Global).Find("V")!.Text, Variables.Get("V")));
        Session.CloseScope(scope);
        Assert.Equal("changed", Variables.Get("V"));
    }

    [Fact]
    public void A_suspended_scope_is_out_of_sight_until_it_is_resumed()
    {
        Scope scope = ScopeWith("local -x V=1 PATH=/x");
        Session.SuspendScope(scope);
        Assert.Equal((null, "/usr/bin:/bin"), (Variables.Get("V"), Variables.Get("PATH")));
        Assert.Equal([Session.Global], Session.Scopes);
        Session.ResumeScope(scope);
        Assert.Equal(("1", "/x", "/x"), (Variables.Get("V"), Variables.Get("PATH"), TextOf("path")));
    }

    [Fact]
    public void Resuming_makes_a_scope_the_innermost()
    {
        (Scope first, Scope second) = (ScopeWith("local v=first"), ScopeWith("local v=second"));
        Session.ResumeScope(first);
        Assert.Equal("first", TextOf("v"));
        Assert.Equal([Session.Global, second, first], Session.Scopes);
    }

    [Fact]
    public void What_changes_during_a_suspension_belongs_to_the_outer_parameter()
    {
        Scope scope = ScopeWith("local -x V=local PATH=/x");
        Session.SuspendScope(scope);
        Variables.Set("V", "outer");
        Command("typeset -U path");
        Session.ResumeScope(scope);
        Assert.Equal("local", Variables.Get("V"));
        Session.CloseScope(scope);
        Assert.Equal("outer", Variables.Get("V"));
        Assert.Contains("unique", Session.Visible.Find("path")!.TypeWords);
    }

    [Fact]
    public void A_suspended_scope_can_be_closed()
    {
        Scope scope = ScopeWith("local -x HOME=/x");
        Session.SuspendScope(scope);
        Session.Visible.Assign("HOME", Text("/y"));
        Session.CloseScope(scope);
        Assert.Equal(("/y", "/y"), (TextOf("HOME"), Variables.Get("HOME")));
    }

    [Fact]
    public void A_change_from_outside_ends_with_the_local_that_was_in_sight()
    {
        Scope scope = ScopeWith("local -x HOME=/x");
        Variables.Set("HOME", "/y");
        Session.CloseScope(scope);
        Assert.Equal("/home/user", Variables.Get("HOME"));
    }

    [Fact]
    public void An_unset_local_still_hides()
    {
        Command("export V=global");
        Scope scope = ScopeWith("local V=local");
        Session.Visible.Remove("V");
        Assert.Equal((null, null), (TextOf("V"), Variables.Get("V")));
        Session.CloseScope(scope);
        Assert.Equal("global", Variables.Get("V"));
    }

    [Fact]
    public void Unsetting_a_local_tied_array_unsets_both_halves()
    {
        Scope scope = ScopeWith("local -T S=a s");
        Command("unset s", scope);
        Assert.Equal((null, null), (TextOf("S"), TextOf("s")));
    }

    [Fact]
    public void A_local_special_can_be_readonly_with_a_value()
    {
        ScopeWith("local -r HOME=/x");
        Assert.Equal("/x", TextOf("HOME"));
        Assert.Contains("readonly", Session.Visible.Find("HOME")!.TypeWords);
    }
}
