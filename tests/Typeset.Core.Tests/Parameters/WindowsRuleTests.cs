using Typeset.Core.Parameters;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Parameters;

public class WindowsRuleTests() : StoreTest(hasWindowsRules: true)
{
    [Fact]
    public void Built_in_pairs_use_semicolons()
    {
        Variables.Set("Path", @"C:\a;D:\b");
        Assert.Equal([@"C:\a", @"D:\b"], ItemsOf("path"));
        Session.Visible.Assign("path", List(@"C:\x", @"C:\y"));
        Assert.Equal(@"C:\x;C:\y", Variables.Get("Path"));
    }

    [Fact]
    public void Path_is_PATH()
    {
        Variables.Set("Path", @"C:\a");
        Session.Visible.Assign("Path", Text(@"C:\b;C:\c"));
        Assert.Equal((@"C:\b;C:\c", 2), (TextOf("PATH"), ItemsOf("path").Count));
        Assert.Equal(["PATH", "path"],
            Session.Visible.List(name => name.Equals("path", StringComparison.OrdinalIgnoreCase)).Select(each => each.Name));
        Assert.Single(Variables.All());
    }

    [Fact]
    public void A_users_pair_still_uses_colons()
    {
        Command("typeset -T LIB=a:b;c lib");
        Assert.Equal(["a", "b;c"], ItemsOf("lib"));
    }

    [Theory]
    [InlineData(@"C:\h/bin:C:\a;D:\b", @"C:\h/bin|C:\a|D:\b")]
    [InlineData(@"C:\a;D:\b:/opt/x:E:/y", @"C:\a|D:\b|/opt/x|E:/y")]
    [InlineData(@"bin:C:;\\?\D:\b;\\host\share;;", @"bin|C:|\\?\D:\b|\\host\share")]
    [InlineData(@"""C:\a;b"":D:\c", @"""C:\a;b""|D:\c")]
    public void A_colon_parts_the_folders_of_a_built_in_list_unless_it_is_a_drives(string text, string entries)
    {
        Variables.Set("Path", "");
        Session.Visible.Assign("PATH", Text(text));
        Assert.Equal(entries.Split('|'), ItemsOf("path"));
        Assert.Equal(entries.Replace('|', ';'), Variables.Get("Path"));
    }

    [Fact]
    public void A_unique_list_of_folders_ignores_case_slashes_and_quotes()
    {
        Variables.Set("Path", @"C:\a;c:\A\;D:\b");
        Session.Run("typeset -U path; path+=(C:/a '\"d:\\B\"' E:/c)");
        Assert.Equal(@"C:\a;D:\b;E:/c", Variables.Get("Path"));
    }

    [Theory]
    [InlineData(@"C:\a;D:\b", 2)]
    [InlineData(@"C:\a", 1)]
    [InlineData(@"C:\a:b", 3)]
    public void A_users_pair_uses_semicolons_on_a_plain_list_of_folders(string value, int count)
    {
        Variables.Set("LIB", value);
        Command("typeset -T LIB lib");
        Assert.Equal(count, ItemsOf("lib").Count);
    }

    [Fact]
    public void An_inherited_variable_also_has_its_name_in_upper_case()
    {
        Variables.Set("Temp", "x");
        Assert.Equal(("x", "x", null), (TextOf("Temp"), TextOf("TEMP"), TextOf("temp")));
        Session.Visible.Assign("TEMP", Text("y"));
        Assert.Equal(("y", "y"), (TextOf("Temp"), Variables.Get("Temp")));
    }

    [Fact]
    public void A_variable_stays_while_any_of_its_spellings_is_exported()
    {
        Session.Run("export http_proxy=a HTTP_PROXY=a");
        Session.Run("unset http_proxy");
        Assert.Equal("a", Variables.Get("HTTP_PROXY"));
        Session.Run("export http_proxy=a");
        Session.Run("unset http_proxy HTTP_PROXY");
        Assert.Null(Variables.Get("HTTP_PROXY"));
    }

    [Fact]
    public void An_assignment_in_front_of_a_program_wins_over_another_spelling()
    {
        Variables.Set("FOO", "old");
        Assert.Equal("new\n", Session.Run("foo=new /usr/bin/env | /bin/sed -n 's/^foo=//Ip'").Printed);
    }

    [Fact]
    public void Home_is_the_users_profile_unless_it_is_set()
    {
        Variables.Set("USERPROFILE", @"C:\Users\me");
        Assert.Equal("C:/Users/me", TextOf("HOME"));
        Variables.Set("HOME", @"D:\home");
        Assert.Equal(@"D:\home", TextOf("HOME"));
    }

    [Theory]
    [InlineData(@"dirname 'C:\a\b.sh' C:/a C:/ /a a/b// a", "C:/a|C:/|C:/|/|a|.")]
    [InlineData(@"basename 'C:\a\b.sh' .sh; basename -- a/-b/; basename .sh .sh; basename /", "b|-b|.sh|/")]
    [InlineData("uname; uname -s", "Windows_NT|Windows_NT")]
    [InlineData("print a | cat - <(print b) /absent || print $?", "a|b|1")]
    [InlineData("readlink -f /usr/./share/..", "/usr")]
    [InlineData("X=1 printenv x; printenv absent || print $?", "1|1")]
    [InlineData("cat -n || print $?", "1")]
    public void Plain_forms_stand_in_for_missing_programs(string script, string lines) =>
        Assert.Equal(lines.Replace('|', '\n') + "\n", Session.Run(script).Printed);

    [Fact]
    public void Commands_are_listed_without_their_endings_and_found_in_a_quoted_folder()
    {
        using ScratchFolder folder = new();
        File.WriteAllText(Path.Combine(folder.Root, "tool.cmd"), "");
        Variables.Set("Path", $"\"{folder.Root}\";");
        Variables.Set("PATHEXT", ".EXE;.CMD");
        Assert.Equal($"{folder.Root}/tool.cmd\n", Session.Run("print -r $commands[tool]").Printed);
    }

    [Fact]
    public void Crlf_is_a_line_end() => Assert.Equal(
        "3 1\n",
        Session.Run(
            @"all=$(printf 'a\r\nb\r\n\r\n'); printf 'c\r\n' | read line" + "\r\nprint $#all $#line\r\n").Printed);

    [Fact]
    public void An_unexported_name_in_another_case_leaves_the_variable_alone()
    {
        Variables.Set("TEMP", "x");
        Session.Visible.Assign("temp", Text("y"));
        Assert.Equal(("y", "x"), (TextOf("temp"), Variables.Get("TEMP")));
        Session.Visible.Remove("temp");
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
