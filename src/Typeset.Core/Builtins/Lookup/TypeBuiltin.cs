using Typeset.Core.Builtins.Aliases;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Syntax;
using Typeset.Core.Syntax.Printing;

namespace Typeset.Core.Builtins.Lookup;

/// <summary><c>type</c>, <c>command -v</c> and <c>command -V</c> in bash and yash.</summary>
internal static class TypeBuiltin
{
    public static int RunBash(Call call) => Switches.Apply(call, "afpPt", RunBash);

    public static int RunYash(Call call) => Switches.Apply(call, "pvV", (_, switches) =>
        DescribeAsYash(call with { Arguments = switches.Operands }, isVerbose: !switches['v']));

    // bash is content if any name is found.
    public static int DescribeAsBash(Call call, bool isVerbose) =>
        ShowFirstMeanings(call, isVerbose, InBashWords, PosixAliases.BashCommand) is var found
            && found.Contains(false) && !found.Contains(true) ? 1 : 0;

    public static int DescribeAsYash(Call call, bool isVerbose) =>
        ShowFirstMeanings(call, isVerbose, InYashWords, PosixAliases.YashCommand).Contains(false) ? 1 : 0;

    /// <returns>For each name, whether it was found.</returns>
    private static List<bool> ShowFirstMeanings(
        Call call, bool isVerbose, Func<Call, string, Meaning, string> inWords, Func<Alias, string> asCommand) =>
    [
        .. call.Arguments.Select(name => Show(call, name,
        [
            .. Meaning.AllOf(call, name).Take(1),
        ], reportsMissing: isVerbose,
            meaning =>
                isVerbose ? inWords(call, name, meaning)
                    : meaning.Alias is { } alias ? asCommand(alias)
                    : meaning.Text)),
    ];

    private static int RunBash(Call call, Switches switches)
    {
        bool showsPaths = switches['p'] || switches['P'];
        int status = 0;
        foreach (string name in switches.Operands)
        {
            List<Meaning> meanings =
                [.. Meaning.AllOf(call, name).Where(IsWanted).Take(switches['a'] ? int.MaxValue : 1)];
            bool isFound = Show(call, name, meanings, reportsMissing: !showsPaths
                && !switches['t'], meaning => meaning.Kind switch
            {
                _ when switches['t'] => BashWordFor(meaning.Kind),
                _ when !showsPaths => InBashWords(call, name, meaning),
                MeaningKind.Program => meaning.Text,
                _ => null,
            });
            status = isFound ? status : 1;
        }

        return status;

        bool IsWanted(Meaning meaning) =>
            switches['P']
                ? meaning.Kind == MeaningKind.Program
                : !switches['f'] || meaning.Kind != MeaningKind.Function;
    }

    private static string BashWordFor(MeaningKind kind) => kind switch
    {
        MeaningKind.Alias => "alias",
        MeaningKind.Reserved => "keyword",
        MeaningKind.Function => "function",
        MeaningKind.Builtin or MeaningKind.HostCommand => "builtin",
        _ => "file",
    };

    private static bool Show(
        Call call, string name, List<Meaning> meanings, bool reportsMissing, Func<Meaning, string?> describe)
    {
        call.WriteLines(meanings.Select(describe).OfType<string>());
        if (meanings.Count == 0 && reportsMissing)
        {
            call.Fail(ErrorKind.CommandNotFound, $"{name}: not found");
        }

        return meanings.Count > 0;
    }

    private static string InBashWords(Call call, string name, Meaning meaning) => name + " is " + meaning.Kind switch
    {
        MeaningKind.Alias => $"aliased to `{meaning.Text}'",
        MeaningKind.Reserved => "a shell keyword",
        MeaningKind.Builtin => "a shell builtin",
        MeaningKind.Function when call.Process.Functions.Find(name)!.Body is { } body =>
            "a function\n" + BashPrinter.Function(name, body.Syntax),
        MeaningKind.Function => "a function",
        MeaningKind.HostCommand => "a PowerShell command",
        _ => meaning.Text,
    };

    private static string InYashWords(Call call, string name, Meaning meaning) => name + ": " + meaning.Kind switch
    {
        MeaningKind.Alias => $"an alias for `{meaning.Text}'",
        MeaningKind.Reserved => "a shell keyword",
        MeaningKind.Builtin when CommandRunner.KeepsAssignments(call.Shell, name) => "a special built-in",
        MeaningKind.Builtin when name is "echo" or "printf" or "test" or "["
            && ProgramFinder.FindAll(call.Shell, name).FirstOrDefault() is { } path => $"a regular built-in at {path}",
        MeaningKind.Builtin => "a semi-special built-in",
        MeaningKind.Function => "a function",
        MeaningKind.HostCommand => "a PowerShell command",
        _ => $"an external command at {meaning.Text}",
    };
}
