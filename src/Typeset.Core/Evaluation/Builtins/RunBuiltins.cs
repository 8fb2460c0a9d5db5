using Typeset.Core.Evaluation.Steps;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;

namespace Typeset.Core.Evaluation.Builtins;

/// <summary>The builtins that run other code: <c>eval</c>, <c>source</c>, <c>builtin</c>, <c>noglob</c> and <c>exec</c>.</summary>
internal static class RunBuiltins
{
    public static int Eval(Call call) => Scripts.Run(call.Shell, Texts.Join(" ", call.Operands()), FrameKind.Eval, "(eval)");

    public static int Source(Call call)
    {
        List<string> words = call.Operands();
        if (words.Count == 0)
        {
            return call.Fail(ErrorKind.InvalidArgument, "not enough arguments", call.Shell.IsZsh ? 1 : 2);
        }

        string path = Locate(call, words[0]);
        string text;
        try
        {
            text = path == "/dev/stdin"
                ? call.Runtime.Descriptors.Input?.ReadToEnd() ?? ""
                : Scripts.ReadFile(call.Runtime, call.Runtime.Resolve(path));
        }
        catch (TypesetException error) when (error.Kind is ErrorKind.FileError or ErrorKind.InvalidEncoding)
        {
            return call.Fail(error.Kind, call.Shell.WithSubject(error.Message, words[0]), call.Shell.IsZsh ? 127 : 1);
        }

        int status = Scripts.Source(call.Shell, text, path, words.Count > 1 ? [.. words.Skip(1)] : null);
        call.Runtime.Traps?.AfterCall(call.Shell);
        return status;
    }

    public static int Builtin(Call call)
    {
        Limits.EnsureStack();
        if (call.Arguments is not [string name, ..])
        {
            return 0;
        }

        return BuiltinTable.Find(call.Shell, name) is { } builtin
            ? builtin(new Call(call.Shell, name, [.. call.Arguments.Skip(1)]))
            : call.Fail(ErrorKind.CommandNotFound, $"no such builtin: {name}");
    }

    /// <summary>The command's step has already expanded the words without file names.</summary>
    public static int Noglob(Call call)
    {
        List<string> words = [.. call.Arguments.SkipWhile(word => word == "noglob")];
        return words.Count > 0 ? Commands.Run(call.Shell, words) : 0;
    }

    /// <summary>Without a program, <c>exec</c> only keeps its redirections, which the command's step sees to.</summary>
    public static int Exec(Call call) => call.Arguments.Count == 0 ? 0 : throw StepCompiler.Unsupported("exec of a program");

    // zsh's "source" looks in the working folder first, its "." never does, and bash looks there last.
    private static string Locate(Call call, string name)
    {
        if (name.Contains('/') || (call is { Name: "source", Shell.IsZsh: true } && IsFile(name)))
        {
            return name;
        }

        // A path under the null device is sure to be missing.
        return Programs.Folders(call.Shell).Select(folder => folder == "" ? name : $"{folder}/{name}").FirstOrDefault(IsFile)
            ?? (call.Shell.IsZsh ? $"{Paths.NullDevice}/{name}" : name);

        bool IsFile(string path) => call.Runtime.Platform.Files.Stat(call.Runtime.Resolve(path)) is { Kind: not FileKind.Directory };
    }
}
