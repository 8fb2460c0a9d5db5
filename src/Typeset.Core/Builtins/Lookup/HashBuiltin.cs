using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.State;

namespace Typeset.Core.Builtins.Lookup;

/// <summary><c>hash</c> as bash and yash have it. Profiles mostly use it to ask whether a program exists.</summary>
internal static class HashBuiltin
{
    public static int RunBash(Call call) => Switches.Apply(call, "dlp:rt", Run);

    public static int RunYash(Call call) => Switches.Apply(call, "ar", Run);

    private static int Run(Call call, Switches switches)
    {
        if (switches['r'])
        {
            ProgramFinder.SetHashed(call.Shell, new());
        }

        if (switches.Operands.Count == 0 && !switches['r'])
        {
            call.WriteLines(
                ProgramFinder.Hashed(call.Shell).All.Select(entry => Describe(entry.Name, entry.Value, switches)));
        }

        return switches.Operands.Aggregate(0, (status, name) =>
            Apply(call, switches, name) ? status : call.Fail(ErrorKind.CommandNotFound, $"{name}: not found"));
    }

    private static string Describe(string name, string path, Switches switches) => switches switch
    {
        _ when switches['l'] => $"builtin hash -p {path} {name}",
        _ when switches.Operands.Count > 1 => $"{name}\t{path}",
        _ => path,
    };

    /// <summary>False if the name is not found.</summary>
    private static bool Apply(Call call, Switches switches, string name)
    {
        NameTable<string> hashed = ProgramFinder.Hashed(call.Shell);
        if (switches['t'] || switches['d'])
        {
            if (hashed.Find(name) is not { } known)
            {
                return false;
            }

            call.Write(switches['t'] ? Describe(name, known, switches) + "\n" : "");
            ProgramFinder.SetHashed(call.Shell, switches['t'] ? hashed : hashed.With(name, null));
            return true;
        }

        if (switches.ValueOf('p') is null && (name.Contains('/') || !CommandRunner.IsProgram(call.Shell, name)))
        {
            return true;
        }

        string? path = switches.ValueOf('p') ?? ProgramFinder.Search(call.Shell, name).FirstOrDefault();
        ProgramFinder.SetHashed(call.Shell, hashed.With(name, path));
        return path is not null || HostCommandRunner.Has(call.Process, name);
    }
}
