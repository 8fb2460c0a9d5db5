using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Parameters;

public class EnvironmentTests : StoreTest
{
    [Fact]
    public void An_export_is_in_the_environment_at_once_and_follows_each_change()
    {
        Command("export V=1");
        Assert.Equal("1", Variables.Get("V"));
        Session.Visible.Assign("V", Text("2"));
        Assert.Equal("2", Variables.Get("V"));
        Command("typeset +x V");
        Assert.Equal((null, "2"), (Variables.Get("V"), TextOf("V")));
    }

    [Fact]
    public void An_unexported_parameter_stays_out()
    {
        Session.Visible.Assign("V", Text("1"));
        Assert.Null(Variables.Get("V"));
    }

    [Fact]
    public void Unset_removes_the_variable()
    {
        Session.Visible.Remove("HOME");
        Assert.Null(Variables.Get("HOME"));
    }

    [Fact]
    public void A_change_from_outside_is_seen_on_the_next_access()
    {
        Assert.Null(TextOf("V"));
        Variables.Set("V", "1");
        Assert.Equal("export V=1\n", Printed("V"));
        Variables.Set("V", "2");
        Assert.Equal("2", TextOf("V"));
        Variables.Set("V", null);
        Assert.Null(Session.Visible.Find("V"));
    }

    [Fact]
    public void A_change_to_PATH_reaches_the_array()
    {
        Assert.Equal(["/usr/bin", "/bin"], ItemsOf("path"));
        Variables.Set("PATH", "/a:/b");
        Assert.Equal(["/a", "/b"], ItemsOf("path"));
    }

    [Fact]
    public void A_unique_path_has_a_new_first_folder_once()
    {
        Command("typeset -U path");
        Session.Visible.Assign("path", List(["/bin", .. ItemsOf("path")]));
        Assert.Equal("/bin:/usr/bin", Variables.Get("PATH"));
    }

    [Fact]
    public void A_change_through_a_handle_reaches_the_environment()
    {
        ItemsOf("path").Splice(0, 1, List("/x"));
        Assert.Equal("/x:/bin", Variables.Get("PATH"));
    }

    [Theory, InlineData("7", 7L), InlineData("1+1", "1+1"), InlineData("a[$(touch x)]", "a[$(touch x)]")]
    public void Text_from_outside_is_never_evaluated(string text, object expected)
    {
        Command("typeset -xi N=1");
        Variables.Set("N", text);
        Assert.Equal(expected, Session.Visible.ValueOf("N"));
    }

    [Fact]
    public void A_readonly_export_is_put_back()
    {
        Command("typeset -rx V=1");
        Variables.Set("V", "2");
        Assert.Equal(("1", "1"), (TextOf("V"), Variables.Get("V")));
    }

    [Fact]
    public void An_exported_value_ends_at_a_NUL()
    {
        Command("export V=a\0b");
        Assert.Equal(("a\0b", "a"), (TextOf("V"), Variables.Get("V")));
    }

    [Fact]
    public void A_subshell_never_touches_the_environment()
    {
        Assert.Equal("2\n", Session.Run("(export HOME=2; echo $HOME)").Printed);
        Assert.Equal("/home/user", Variables.Get("HOME"));
    }

    [Fact]
    public void Reading_adds_nothing_to_the_environment()
    {
        Assert.Contains(Session.Visible.List(), variable => variable.Name == "SHLVL");
        Assert.Equal(
            ["HOME", "LC_ALL", "PATH"], Variables.All().Select(entry => entry.Key).Order(StringComparer.Ordinal));
    }
}
