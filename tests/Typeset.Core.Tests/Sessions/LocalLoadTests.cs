using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Tests.Scripts;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Sessions;

/// <summary>Whatever the table's scripts declare, a load that ends with a scope leaves the session as it was.</summary>
public class LocalLoadTests
{
    private const string Start = """
        export x=1 A=2; typeset -gi16 n=3; a=(p q); typeset -gA h=(k v); typeset -gxUT S s=(u v)
        typeset -gn r=a; f() { print old }; alias g=ls
        """;

    private static readonly string[] Files =
        ["typeset.", "ties.", "scopes.", "declare.", "references.", "options.", "aliases.", "expansion."];

    public static TheoryData<string> Names =>
        [.. ScriptTable.Cases.Keys.Where(name => Files.Any(file => name.StartsWith(file, StringComparison.Ordinal)))];

    [Theory, MemberData(nameof(Names))]
    public void Nothing_is_left(string name)
    {
        using ScratchFolder folder = new();
        MemoryEnvironment environment = Shells.NewEnvironment();
        Session session = Shells.NewSession(environment);
        session.Run(Start + "\ncd .", host: new TestHost(folder.Root));
        string before = StateOf(session, environment, folder);
        ScriptCase script = ScriptTable.Cases[name];

        Scope scope = session.OpenScope();
        ScriptRequest request = new() { Text = script.Script, Dialect = script.Dialect, Local = true };
        session.RunScript(request, scope, new TestHost(folder.Root));
        session.CloseScope(scope);

        Assert.Equal(before.Split('\n'), StateOf(session, environment, folder).Split('\n'));
    }

    private static string StateOf(Session session, MemoryEnvironment environment, ScratchFolder folder) => string.Join(
        "\n",
        [
            session.Export(null, DialectName.Zsh, _ => { }),
            .. session.Visible.List(name => name is "x" or "a" or "s" or "path").Select(variable => $"{variable.Origin}"),
            .. environment.All().Select(variable => $"{variable}").Order(),
            session.Run("functions; alias; setopt", host: new TestHost(folder.Root)).Printed,
            session.Run("shopt -p; set +o; alias", DialectName.Bash, new TestHost(folder.Root)).Printed,
        ]);
}
