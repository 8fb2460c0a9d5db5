using Typeset.Core.Execution;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Options;

namespace Typeset.Core.Builtins.Lookup;

/// <summary><c>command</c>: runs a name while passing over functions, or with -v and -V describes it.</summary>
internal static class CommandBuiltin
{
    private const string StandardPath = "/bin:/usr/bin";

    public static int Run(Call call) => Switches.Apply(call, "pvV", Run);

    private static int Run(Call call, Switches switches)
    {
        Shell shell = call.Shell;
        List<string> words = [.. switches.Operands];
        if (switches['v'] || switches['V'])
        {
            return call.Rules.DescribeCommands(call with { Arguments = words }, switches['V']);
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
            IEnumerable<string> standard = StandardPath.Split(':')
                .SelectMany(folder => ProgramFinder.FindAll(shell, $"{folder}/{words[0]}"));
            words[0] = standard.FirstOrDefault() ?? words[0];
        }

        return runsBuiltin ? CommandRunner.Run(shell, words, skipsFunctions: true) : ProgramRunner.Run(shell, words);
    }
}
