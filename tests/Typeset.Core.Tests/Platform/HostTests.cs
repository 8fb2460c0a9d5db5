using Typeset.Core.Platform;

namespace Typeset.Core.Tests.Platform;

public class HostTests
{
    [Fact]
    public void Lines_are_handed_on_as_they_are_completed()
    {
        List<string> lines = [];
        var output = new LineOutput(lines.Add);
        output.Write("a");
        output.Write("b\n\nc");
        Assert.Equal(["ab", ""], lines);
        output.Complete();
        Assert.Equal(["ab", "", "c"], lines);
    }

    [Fact]
    public void An_empty_variable_differs_from_an_unset_one()
    {
        var environment = HostPlatform.Create().Environment;
        environment.Set("TYPESET_TEST_EMPTY", "");
        Assert.Equal("", environment.Get("TYPESET_TEST_EMPTY"));
        environment.Set("TYPESET_TEST_EMPTY", null);
        Assert.Null(environment.Get("TYPESET_TEST_EMPTY"));
    }

    [Fact]
    public void Under_Windows_rules_names_ignore_case()
    {
        var environment = new MemoryEnvironment(hasWindowsRules: true);
        environment.Set("Path", "x");
        Assert.Equal("x", MemoryEnvironment.CopyOf(environment).Get("PATH"));
    }

    [UnixFact]
    public void The_machine_knows_its_process_and_users()
    {
        var machine = HostPlatform.Create().Machine;
        Assert.Equal(Environment.ProcessId, machine.ProcessId);
        Assert.EndsWith("/root", machine.HomeOf("root"), StringComparison.Ordinal);
        Assert.Null(machine.HomeOf("no such user"));
    }
}
