using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.Redirecting;
using Typeset.Core.Execution.State;
using Typeset.Core.Execution.Trapping;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;

namespace Typeset.Core.Builtins;

/// <summary>The builtins that run other code: <c>eval</c>, <c>source</c>, <c>builtin</c> and <c>noglob</c>.</summary>
internal static class RunBuiltins
{
    public static int Eval(Call call) =>
        ScriptRunner.Run(call.Shell, Texts.Join(" ", call.Operands()), FrameKind.Eval, "(eval)");

    public static int Source(Call call)
    {
        List<string> words = call.Operands();
        if (words.Count == 0)
        {
            return call.Fail(ErrorKind.InvalidArgument, "not enough arguments", call.Rules.UsageStatus);
        }

        string path = Paths.ForShell(Locate(call, words[0]));
        string text;
        try
        {
            text = Files.ReadText(call.Process, path);
        }
        catch (TypesetException error) when (error.Kind is ErrorKind.FileError or ErrorKind.InvalidEncoding)
        {
            return call.Fail(
                error.Kind, call.Shell.Wording.WithSubject(error.Message, words[0]), call.Rules.MissingSourceStatus);
        }

        List<string>? arguments = words.Count > 1 ? [.. words.Skip(1)] : null;
        int status = ScriptRunner.Source(call.Shell, text, path, arguments, call.Process.SiteOf(path));
        if (call.Process.Command.Flow == Flow.Normal)
        {
            TrapRunner.Raise(call.Shell, TrapEvent.Return);
        }

        return status;
    }

    public static int Builtin(Call call)
    {
        Limits.EnsureStack();
        List<string> words = call.Operands();
        if (words is not [string name, ..])
        {
            return 0;
        }

        return call.Table.Find(call.Shell, name) is { } builtin
            ? builtin(call with { Name = name, Arguments = [.. words.Skip(1)] })
            : call.Fail(ErrorKind.CommandNotFound, $"no such builtin: {name}");
    }

    /// <summary>The command's step has already expanded the words without file names.</summary>
    public static int Noglob(Call call)
    {
        List<string> words = [.. call.Arguments.SkipWhile(word => word == "noglob")];
        return words.Count > 0 ? CommandRunner.Run(call.Shell, words) : 0;
    }

    private static string Locate(Call call, string name)
    {
        bool searches = !ProgramFinder.HasFolder(call.Shell, name) && call.Shell.Options[Option.SourcePath];
        if (!searches || (call is { Name: "source", Rules.OnlySourceLooksHere: true } && IsFile(name)))
        {
            return name;
        }

        // A path under the null device is sure to be missing.
        return ProgramFinder.Folders(call.Shell)
            .Select(folder => folder == "" ? name : $"{folder}/{name}")
            .FirstOrDefault(IsFile)
            ?? (call.Rules.OnlySourceLooksHere ? $"{Paths.NullDevice}/{name}" : name);

        bool IsFile(string path) =>
            call.Process.Platform.Files.Stat(call.Process.Resolve(path)) is { Kind: not FileKind.Directory };
    }
}
