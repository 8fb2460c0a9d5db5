using Typeset.Core.Builtins.Lookup;
using Typeset.Core.Execution.Commands;

namespace Typeset.Core.Builtins.Modules.FileCommands;

/// <summary>
/// zsh/files. Its builtins are there to save starting a program, and take nearly the same options, so each runs the
/// system's program of its name.
/// </summary>
internal static class FilesModule
{
    private const string Names = "chgrp chmod chown ln mkdir mv rm rmdir sync";

    public static Feature[] Features() =>
    [
        .. from name in Names.Split(' ')
           from spelling in new[] { name, "zf_" + name }
           select new BuiltinFeature(spelling, call => Run(call, name)),
    ];

    private static int Run(Call call, string name)
    {
        List<string> options = [.. call.Arguments.TakeWhile(word => word is ['-', _, ..] and not "--")];
        string zshAlone = name switch { "ln" or "mkdir" => "", "rm" => "ds", _ => "s" };
        if (zshAlone.FirstOrDefault(string.Concat(options).Contains) is not '\0' and char letter)
        {
            throw TypesetException.Unsupported($"{call.Name} -{letter}");
        }

        // Only -n means this to every ln. And the builtins take no option after an operand, as GNU's programs would.
        IEnumerable<string> given = name == "ln" ? options.Select(word => word.Replace('h', 'n')) : options;
        List<string> rest = [.. call.Arguments.Skip(options.Count)];
        bool endsOptions = rest is not ["--", ..] && !(name == "mkdir" && options is [.., [.., 'm']]);
        rest.InsertRange(0, endsOptions ? ["--"] : []);
        return ProgramRunner.Run(call.Shell, [CommandBuiltin.Standard(call.Shell, name), .. given, .. rest]);
    }
}
