using Typeset.Core.Declarations;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Parameters;

/// <summary>A session on an environment of its own, driven as the PowerShell layer drives it.</summary>
public abstract class StoreTest
{
    protected StoreTest(bool hasWindowsRules = false)
    {
        Variables = hasWindowsRules ? new MemoryEnvironment(hasWindowsRules: true) : Shells.NewEnvironment();
        Session = Shells.NewSession(Variables);
    }

    private protected MemoryEnvironment Variables { get; }

    private protected Session Session { get; }

    private protected static TextOperand Text(string text) => new(text);

    private protected static ListOperand List(params string[] items) => new(items);

    /// <summary>Runs a declaration command, whose words are separated by spaces.</summary>
    private protected TestHost Command(string line, Scope? caller = null)
    {
        (string[] words, TestHost host) = (line.Split(' '), new TestHost());
        Session.RunCommand(
            words[0], [.. words.Skip(1).Select(word => new Argument(word))], caller ?? Session.Global, host);
        return host;
    }

    private protected Scope ScopeWith(string line)
    {
        Scope scope = Session.OpenScope();
        Assert.Empty(Command(line, scope).Failures);
        return scope;
    }

    private protected string? TextOf(string name) => Session.Visible.Find(name)?.Text;

    private protected ListHandle ItemsOf(string name) => Assert.IsType<ListHandle>(Session.Visible.ValueOf(name));

    private protected string Printed(string names) => Command("typeset -p " + names).Printed;
}
