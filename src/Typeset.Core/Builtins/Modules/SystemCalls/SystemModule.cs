using Typeset.Core.Execution;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Modules.SystemCalls;

/// <summary>
/// The part of zsh/system that Typeset has. The rest is not listed, so a script that asks for it is told no.
/// </summary>
internal static class SystemModule
{
    public static Feature[] Features() =>
    [
        new BuiltinFeature("sysopen", OpenBuiltin.Run),
        new BuiltinFeature("sysread", TransferBuiltins.Read),
        new BuiltinFeature("syswrite", TransferBuiltins.Write),
        new BuiltinFeature("zsystem", RunZsystem),
        new ParameterFeature("sysparams", ParameterKind.Association, process =>
            new(table => table.State.Content = Ids(process))),
    ];

    private static int RunZsystem(Call call) => call.Arguments switch
    {
        ["supports", string subcommand] => subcommand is "supports" or "flock" ? 0 : 1,
        ["supports", ..] => call.Fail(ErrorKind.InvalidArgument, "supports: expected one argument", 255),
        ["flock", ..] => LockBuiltin.Run(call with { Arguments = [.. call.Arguments.Skip(1)] }),
        [] => call.Fail(ErrorKind.InvalidArgument, "not enough arguments"),
        _ => call.Fail(ErrorKind.InvalidArgument, $"unknown subcommand: {call.Arguments[0]}"),
    };

    // A subshell is no process. Given PowerShell's id in its place, a script would go on to kill that.
    private static Association Ids(ShellProcess process)
    {
        if (process.SubshellDepth > 0)
        {
            return new() { Lookup = key => throw TypesetException.Unsupported($"sysparams[{key}] in a subshell") };
        }

        return new()
        {
            ["pid"] = NumberText.Integer(process.Platform.Machine.ProcessId),
            ["ppid"] = NumberText.Integer(process.Platform.Machine.ParentProcessId),
        };
    }
}
