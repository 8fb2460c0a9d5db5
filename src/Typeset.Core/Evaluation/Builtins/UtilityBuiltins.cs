using Typeset.Core.Evaluation.Builtins.Functions;
using Typeset.Core.Evaluation.Builtins.Reading;
using Typeset.Core.Evaluation.Builtins.Writing;

namespace Typeset.Core.Evaluation.Builtins;

/// <summary>The builtins that print, read, test and look things up.</summary>
internal static class UtilityBuiltins
{
    public static readonly BuiltinRow[] Rows =
    [
        new("echo", Shells.All, EchoBuiltin.Run),
        new("print", Shells.Zsh, PrintBuiltin.Run),
        new("printf", Shells.All, PrintfBuiltin.Run),
        new("read", Shells.All, ReadBuiltin.Run),
        new("mapfile readarray", Shells.Bash, MapfileBuiltin.Run),
        new("getopts", Shells.All, GetoptsBuiltin.Run),
        new("test [", Shells.All, TestBuiltin.Run),
        new("cd", Shells.All, FolderBuiltins.Change),
        new("chdir", Shells.Zsh, FolderBuiltins.Change),
        new("pwd", Shells.All, FolderBuiltins.Show),
        new("pushd", Shells.All, FolderStackBuiltins.Push),
        new("popd", Shells.All, FolderStackBuiltins.Pop),
        new("dirs", Shells.All, FolderStackBuiltins.List),
        new("command", Shells.All, CommandBuiltin.Run),
        new("whence which where type", Shells.Zsh, WhenceBuiltin.Run),
        new("type", Shells.Bash | Shells.Yash, TypeBuiltin.Run),
        new("functions autoload", Shells.Zsh, ZshFunctions.Run),
        new("unfunction", Shells.Zsh, FunctionCommands.Unfunction),
        new("enable disable", Shells.Zsh, EnableBuiltin.RunZsh),
        new("enable", Shells.Bash, EnableBuiltin.RunBash),
    ];
}
