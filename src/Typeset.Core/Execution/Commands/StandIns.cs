using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Platform;
using Typeset.Core.Platform.Channels;

namespace Typeset.Core.Execution.Commands;

/// <summary>The plain forms of the programs that profiles lean on, for a Windows that has none of them.</summary>
internal sealed class StandIns(Shell shell, string name)
{
    private ShellProcess Process => shell.Process;

    public static bool Has(Shell shell, string name) =>
        shell.Process.Platform.Environment.HasWindowsRules
        && name is "dirname" or "basename" or "uname" or "cat" or "readlink" or "printenv";

    public int Run(string[] arguments) => (name, arguments) switch
    {
        ("uname", [] or ["-s"]) => Print("Windows_NT"),
        ("uname", ["-m"]) => Print(Process.Platform.Machine.MachineType),
        ("uname", ["-n"]) => Print(Process.Platform.Machine.HostName),
        ("readlink", ["-f", ..]) when Operands([.. arguments.Skip(1)]) is [_, ..] paths =>
            ForEach(paths, PrintRealPath),
        _ => RunPlain(Operands(arguments)),
    };

    /// <summary>Null if there is an option among them.</summary>
    private static string[]? Operands(string[] arguments) =>
        arguments is ["--", ..] ? [.. arguments.Skip(1)]
        : Array.Exists(arguments, word => word is ['-', _, ..]) ? null
        : arguments;

    private static int ForEach(string[] operands, Func<string, int> run) => operands.Max(run);

    private static string FolderOf(string path) => WithoutLastSlashes(path) switch
    {
        var whole when IsRoot(whole) => whole,
        var whole when whole.LastIndexOf('/') is >= 0 and int slash =>
            WithoutLastSlashes(whole.Substring(0, slash + 1)),
        _ => ".",
    };

    private static string NameOf(string path, string suffix)
    {
        string whole = WithoutLastSlashes(path);
        string last = IsRoot(whole) ? whole : whole.Substring(whole.LastIndexOf('/') + 1);
        bool hasSuffix = last.Length > suffix.Length && last.EndsWith(suffix, StringComparison.Ordinal);
        return hasSuffix ? last.Substring(0, last.Length - suffix.Length) : last;
    }

    private static bool IsRoot(string path) => path is "/" or [_, ':', '/'];

    private static string WithoutLastSlashes(string path)
    {
        string trimmed = path.Replace('\\', '/').TrimEnd('/');
        return trimmed != path && IsRoot(trimmed + "/") ? trimmed + "/" : trimmed;
    }

    private int RunPlain(string[]? operands) => (name, operands) switch
    {
        ("dirname", [_, ..]) => ForEach(operands, path => Print(FolderOf(path))),
        ("basename", [var path]) => Print(NameOf(path, "")),
        ("basename", [var path, var suffix]) => Print(NameOf(path, suffix)),
        ("cat", not null) => ForEach(operands is [] ? ["-"] : operands, Copy),
        ("printenv", []) => Print([.. shell.Store.Exports().Select(entry => $"{entry.Key}={entry.Value}")]),
        ("printenv", not null) => ForEach(operands, PrintVariable),
        _ => Fail(ErrorKind.NotSupported, "no such program is installed, and Typeset has only its plain form"),
    };

    // Only the last part may be missing.
    private int PrintRealPath(string path)
    {
        string real = Process.Platform.Files.RealPath(Process.Resolve(path));
        return Process.Platform.Files.Stat(FolderOf(real)) is { Kind: FileKind.Directory } ? Print(real) : 1;
    }

    private int PrintVariable(string variable) =>
        shell.Store.Exports().Find(entry =>
            entry.Key.Equals(variable, StringComparison.OrdinalIgnoreCase)).Value is { } value
            ? Print(value)
            : 1;

    private int Copy(string path)
    {
        Channel? file = null;
        try
        {
            file = path == "-" ? null : Files.Open(Process, path, OpenMode.Read);
            Input input = file is null ? Files.InputAt(Process, 0) : new(file.Source!, Process.Waiter);
            ChunkDecoder decoder = new();
            byte[] block = new byte[OpenFile.BlockSize];
            for (int count = -1; count != 0;)
            {
                count = input.File.Read(block, Process.Waiter);
                shell.Write(decoder.Decode(block, count));
            }

            return 0;
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.FileError)
        {
            return Fail(error.Kind, $"{path}: {error.Message}");
        }
        finally
        {
            file?.Release();
        }
    }

    private int Print(params string[] lines)
    {
        shell.Write(string.Concat(lines.Select(line => line + "\n")));
        return 0;
    }

    private int Fail(ErrorKind kind, string cause)
    {
        shell.Report(new TypesetException(kind, $"{name}: {cause}"));
        return 1;
    }
}
