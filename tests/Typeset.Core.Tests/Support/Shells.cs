using System.Diagnostics;
using Typeset.Core.Options;
using Typeset.Core.Platform;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Tests.Support;

/// <summary>
/// What a script did, as far as Typeset promises to agree with the shell: the wording of errors is tested apart.
/// </summary>
internal sealed record Outcome(string Output, int Status, bool HasErrors);

/// <summary>Runs a script in Typeset or in the real shell, in an empty folder and a small environment.</summary>
internal static class Shells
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

    /// <summary>The real shell's program, or null if it is not installed and not required.</summary>
    public static string? Find(DialectName dialect) => Find(dialect.ToString().ToLowerInvariant());

    public static string? Find(string name)
    {
        string? path = Variables["PATH"].Split(':').Select(folder => $"{folder}/{name}").FirstOrDefault(File.Exists);
        bool isRequired = Environment.GetEnvironmentVariable("TYPESET_REQUIRE_SHELLS") == "1";
        return path is null && isRequired ? throw new FileNotFoundException($"{name} is not installed") : path;
    }

    public static string? ReasonToSkip(DialectName dialect) =>
        Find(dialect) is null ? $"{dialect} is not installed" : null;

    public static Outcome InRealShell(string script, DialectName dialect)
    {
        using ScratchFolder home = new(), folder = new();
        string file = Path.Combine(home.Root, "script");
        File.WriteAllBytes(file, Utf8Text.Encode(script));
        string[] command = dialect == DialectName.Zsh ? [Find(dialect)!, "-f", file] : [Find(dialect)!, file];

        // .NET ignores SIGPIPE, and a shell that inherits that never ends a loop whose reader has gone.
        ProcessStartInfo start = new(
            "/usr/bin/env", OperatingSystem.IsLinux() ? ["--default-signal", .. command] : command)
        {
            WorkingDirectory = folder.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment.Clear();
        Variables.ToList().ForEach(entry => start.Environment[entry.Key] = entry.Value);
        using Process process = Process.Start(start)!;
        process.StandardInput.Close();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        using MemoryStream output = new();
        process.StandardOutput.BaseStream.CopyTo(output);
        process.WaitForExit();
        string printed = Utf8Text.Decode(output.ToArray()).Replace(file, ScriptName, StringComparison.Ordinal);
        return new(printed, process.ExitCode, errors.Result != "");
    }
}
