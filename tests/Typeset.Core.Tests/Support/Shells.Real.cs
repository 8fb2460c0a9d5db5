using System.Diagnostics;
using Typeset.Core.Options;
using Typeset.Core.Tests.Platform;
using Typeset.Core.Text;

namespace Typeset.Core.Tests.Support;

// The real shells. The other part also builds for .NET Framework.
internal static partial class Shells
{
    /// <summary>The real shell's program, or null if it is not installed and not required.</summary>
    public static string? Find(DialectName dialect) => Find(dialect.ToString().ToLowerInvariant());

    public static string? Find(string name)
    {
        // The expectations are those of Debian's versions, and macOS has bash 3.2.
        string[] folders = OperatingSystem.IsLinux() ? Variables["PATH"].Split(':') : [];
        string? path = folders.Select(folder => $"{folder}/{name}").FirstOrDefault(File.Exists);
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
        ProcessStartInfo start = new("/usr/bin/env", ["--default-signal", .. command])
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
