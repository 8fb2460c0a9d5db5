using Typeset.Core.Options;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Platform;

namespace Typeset.Core.Tests.Support;

/// <summary>
/// What a script did, as far as Typeset promises to agree with the shell: the wording of errors is tested apart.
/// </summary>
internal sealed record Outcome(string Output, int Status, bool HasErrors);

/// <summary>Runs a script in Typeset or in the real shell, in an empty folder and a small environment.</summary>
internal static partial class Shells
{
    // What a script is called in its own messages, in place of a scratch file's path.
    private const string ScriptName = "S";

    private static readonly Dictionary<string, string> Variables = new()
    {
        ["PATH"] = "/usr/bin:/bin",
        ["HOME"] = "/home/user",
        ["LC_ALL"] = "C.UTF-8",
    };

    public static MemoryEnvironment NewEnvironment()
    {
        MemoryEnvironment environment = new();
        Variables.ToList().ForEach(entry => environment.Set(entry.Key, entry.Value));
        return environment;
    }

    public static Session NewSession(IEnvironment? environment = null) =>
        new(HostPlatform.Create() with { Environment = environment ?? NewEnvironment() });

    /// <summary>Runs a script in the session's own store.</summary>
    public static TestHost Run(
        this Session session, string script, DialectName dialect = DialectName.Zsh, TestHost? host = null)
    {
        host ??= new TestHost();
        session.RunScript(new ScriptRequest { Text = script, Dialect = dialect }, session.Global, host);
        return host;
    }

    public static Outcome InTypeset(string script, DialectName dialect)
    {
        using ScratchFolder folder = new();
        Session session = NewSession();
        TestHost host = new(folder.Root);
        ScriptRequest request = new()
        {
            Text = script,
            Path = ScriptName,
            Dialect = dialect,
            Isolated = true,
            Links = new() { KeepsText = true },
        };
        int status = session.RunScript(request, session.Global, host).Status;
        return new(host.Printed, status, host.Errors != "");
    }
}
