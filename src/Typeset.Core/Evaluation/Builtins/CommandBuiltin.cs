using Typeset.Core.Options;

namespace Typeset.Core.Evaluation.Builtins;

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
            return shell.IsZsh
                ? WhenceBuiltin.Run(new(shell, "whence", switches['V'] ? ["-v", "--", .. words] : ["--", .. words]))
                : TypeBuiltin.Describe(call, words, isVerbose: switches['V']);
        }

        if (words.Count == 0)
        {
            return 0;
        }

        Limits.EnsureStack();
        bool runsBuiltin = (!shell.IsZsh || shell.Options[Option.PosixBuiltins]) && BuiltinTable.Find(shell, words[0]) is not null;
        if (switches['p'] && !runsBuiltin && !words[0].Contains('/'))
        {
            IEnumerable<string> standard = StandardPath.Split(':').SelectMany(folder => Programs.FindAll(shell, $"{folder}/{words[0]}"));
            words[0] = standard.FirstOrDefault() ?? words[0];
        }

        return runsBuiltin ? Commands.Run(shell, words, skipsFunctions: true) : Programs.Run(shell, words);
    }
}
