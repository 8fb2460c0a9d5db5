using Typeset.Core.Options;
using Typeset.Core.Syntax.Printing;

namespace Typeset.Core.Evaluation.Builtins;

/// <summary><c>type</c>, <c>command -v</c> and <c>command -V</c> in bash and yash.</summary>
internal static class TypeBuiltin
{
    public static int Run(Call call) => call.Shell.Options.Dialect == DialectName.Bash
        ? Switches.Apply(call, "afpPt", RunBash)
        : Switches.Apply(call, "pvV", (_, switches) => Describe(call, switches.Operands, isVerbose: !switches['v']));

    public static int Describe(Call call, IReadOnlyList<string> names, bool isVerbose)
    {
        bool isBash = call.Shell.Options.Dialect == DialectName.Bash;
        List<bool> found = [.. names.Select(ShowFirst)];

        // bash is content if any name is found.
        return found.Contains(false) && !(isBash && found.Contains(true)) ? 1 : 0;

        bool ShowFirst(string name) => Show(call, name, [.. Meaning.AllOf(call.Shell, name).Take(1)], isVerbose, meaning => meaning switch
        {
            _ when !isVerbose => meaning.Text,
            _ when isBash => InBashWords(call, name, meaning),
            _ => InYashWords(call, name, meaning),
        });
    }

    private static int RunBash(Call call, Switches switches)
    {
        bool showsPaths = switches['p'] || switches['P'];
        int status = 0;
        foreach (string name in switches.Operands)
        {
            List<Meaning> meanings = [.. Meaning.AllOf(call.Shell, name).Where(IsWanted).Take(switches['a'] ? int.MaxValue : 1)];
            bool isFound = Show(call, name, meanings, reportsMissing: !showsPaths && !switches['t'], meaning => meaning.Kind switch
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
            switches['P'] ? meaning.Kind == MeaningKind.Program : !switches['f'] || meaning.Kind != MeaningKind.Function;
    }

    private static string BashWordFor(MeaningKind kind) => kind switch
    {
        MeaningKind.Reserved => "keyword",
        MeaningKind.Function => "function",
        MeaningKind.Builtin => "builtin",
        _ => "file",
    };

    private static bool Show(Call call, string name, List<Meaning> meanings, bool reportsMissing, Func<Meaning, string?> describe)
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
        MeaningKind.Reserved => "a shell keyword",
        MeaningKind.Builtin => "a shell builtin",
        MeaningKind.Function when call.Runtime.Functions.Find(name)!.Body is { } body =>
            "a function\n" + BashPrinter.Function(name, body.Syntax),
        MeaningKind.Function => "a function",
        _ => meaning.Text,
    };

    private static string InYashWords(Call call, string name, Meaning meaning) => name + ": " + meaning.Kind switch
    {
        MeaningKind.Reserved => "a shell keyword",
        MeaningKind.Builtin when Commands.KeepsAssignments(call.Shell, name) => "a special built-in",
        MeaningKind.Builtin when name is "echo" or "printf" or "test" or "["
            && Programs.FindAll(call.Shell, name).FirstOrDefault() is { } path => $"a regular built-in at {path}",
        MeaningKind.Builtin => "a semi-special built-in",
        MeaningKind.Function => "a function",
        _ => $"an external command at {meaning.Text}",
    };
}
