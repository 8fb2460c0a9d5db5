using Typeset.Core.Parameters;

namespace Typeset.Core.Tests.Parameters;

public class WindowsRuleTests() : StoreTest(hasWindowsRules: true)
{
    [Fact]
    public void Built_in_pairs_use_semicolons()
    {
        Variables.Set("Path", @"C:\a;D:\b");
        Assert.Equal([@"C:\a", @"D:\b"], ItemsOf("path"));
        Session.Assign("path", List(@"C:\x", @"C:\y"));
        Assert.Equal(@"C:\x;C:\y", Variables.Get("Path"));
    }

    [Fact]
    public void Path_is_PATH()
    {
        Variables.Set("Path", @"C:\a");
        Session.Assign("Path", Text(@"C:\b;C:\c"));
        Assert.Equal((@"C:\b;C:\c", 2), (TextOf("PATH"), ItemsOf("path").Count));
        Assert.Equal(["PATH", "path"],
            Session.List(name => name.Equals("path", StringComparison.OrdinalIgnoreCase)).Select(each => each.Name));
        Assert.Single(Variables.All());
    }

    [Fact]
    public void A_users_pair_still_uses_colons()
    {
        Command("typeset -T LIB=a:b;c lib");
        Assert.Equal(["a", "b;c"], ItemsOf("lib"));
    }

    [Fact]
    public void A_variable_is_a_parameter_only_in_its_own_spelling()
    {
        Variables.Set("Temp", "x");
        Assert.Equal(("x", null), (TextOf("Temp"), TextOf("TEMP")));
    }

    [Fact]
    public void An_unexported_name_in_another_case_leaves_the_variable_alone()
    {
        Variables.Set("TEMP", "x");
        Session.Assign("temp", Text("y"));
        Assert.Equal(("y", "x"), (TextOf("temp"), Variables.Get("TEMP")));
        Session.Unset("temp");
        Assert.Equal("x", Variables.Get("TEMP"));
    }

    [Fact]
    public void A_local_path_ends_with_its_scope()
    {
        Variables.Set("Path", @"C:\a;C:\b");
        Scope scope = ScopeWith(@"local -x PATH=C:\x");
        Assert.Equal(@"C:\x", Variables.Get("Path"));
        Session.CloseScope(scope);
        Assert.Equal(@"C:\a;C:\b", Variables.Get("Path"));
    }

    [Fact]
    public void An_exported_local_in_another_case_gives_the_variable_back()
    {
        Variables.Set("TEMP", "outer");
        Scope scope = ScopeWith("local -x Temp=inner");
        Assert.Equal("inner", Variables.Get("TEMP"));
        Session.CloseScope(scope);
        Assert.Equal(("outer", "outer"), (Variables.Get("TEMP"), TextOf("TEMP")));
    }
}
