using Typeset.Core.Execution;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.Subshells;
using Typeset.Core.Options;

namespace Typeset.Core.Builtins.Lookup;

/// <summary><c>command</c>: runs a name while passing over functions, or with -v and -V describes it.</summary>
internal static class CommandBuiltin
{
    private const string StandardPath = "/bin:/usr/bin";

    public static int Run(Call call) => Switches.Apply(call, "pvV", Run);

    /// <summary>The path of one of the system's own programs, whatever <c>PATH</c> is; else just its name.</summary>
    public static string Standard(Shell shell, string name) => StandardPath.Split(':')
        .SelectMany(folder => ProgramFinder.FindAll(shell, $"{folder}/{name}"))
        .FirstOrDefault() ?? name;

    private static int DescribeStandard(Call call, Switches switches)
    {
        call.Shell.Assign("PATH", StandardPath);
        return call.Rules.DescribeCommands(call with { Arguments = switches.Operands }, switches['V']);
    }

    private static int Run(Call call, Switches switches)
    {
        Shell shell = call.Shell;
        List<string> words = [.. switches.Operands];
        if (switches['v'] || switches['V'])
        {
            return switches['p']
                ? SubshellRunner.Run(shell, () => call.Process.State.Status = DescribeStandard(call, switches))
                : call.Rules.DescribeCommands(call with { Arguments = words }, switches['V']);
        }

        if (words.Count == 0)
        {
            return 0;
        }

        Limits.EnsureStack();
        bool mayRunBuiltin = !call.Rules.CommandSkipsBuiltins || shell.Options[Option.PosixBuiltins];
        bool runsBuiltin = mayRunBuiltin && call.Table.Has(shell, words[0]);
        if (switches['p'] && !runsBuiltin && !words[0].Contains('/'))
        {
            words[0] = Standard(shell, words[0]);
        }

        return runsBuiltin ? RunBuiltin(shell, words) : ProgramRunner.Run(shell, words);
    }

    // After "command", no builtin is so special that its failure ends the script.
    private static int RunBuiltin(Shell shell, List<string> words)
    {
        try
        {
            return CommandRunner.Run(shell, words, skipsFunctions: true);
        }
        catch (TypesetException error) when (!error.EndsEverything && !error.IsReported && shell.Locate(error))
        {
            shell.Report(error);
            return 1;
        }
    }
}
