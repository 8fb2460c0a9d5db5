using Typeset.Core.Declarations;
using Typeset.Core.Evaluation.Builtins.Functions;
using Typeset.Core.Options;
using Typeset.Core.Syntax.Printing;

namespace Typeset.Core.Evaluation.Builtins;

/// <summary>The <c>-f</c> forms of the declaration commands and of <c>unset</c>.</summary>
internal static class FunctionCommands
{
    public static int Declare(Shell shell, string command, Flags flags, IReadOnlyList<Argument> operands)
    {
        // zsh drops the assignments that its parser took apart; to the others they are only bad names.
        IEnumerable<Argument> kept = operands.Where(operand => operand.Value is null || !shell.IsZsh);
        Call call = new(shell, command, [.. kept.Select(operand => operand.Value is null ? operand.Text : operand.Text + "=")]);
        return shell.Options.Dialect switch
        {
            DialectName.Zsh => new ZshFunctions(call, flags).Run(),
            DialectName.Bash => new BashFunctions(call, flags).Run(),
            _ => new YashFunctions(call, flags).Run(),
        };
    }

    public static int Unset(Shell shell, Flags flags, IReadOnlyList<string> names) => Remove(new(shell, "unset", names), flags.On.Has('m'));

    public static int Unfunction(Call call) => Switches.Apply(call, "fm", (_, switches) => switches.Operands.Count == 0
        ? Switches.Usage(call, "not enough arguments")
        : Remove(call with { Arguments = switches.Operands }, switches['m']));

    /// <summary>The function as zsh's <c>$functions</c> holds it.</summary>
    public static string BodyText(ShellFunction function) => function.Body is { } body
        ? new ZshPrinter().Body(body.Syntax)
        : new Autoloader(Autoloader.Of(function)!.Marks & Letters.Of("U"), Folder: null).Stub(function);

    private static IEnumerable<string> NamesMatching(Shell shell, string pattern) =>
        shell.Runtime.Functions.All.Select(function => function.Name).Where(shell.PatternFrom(pattern).IsMatch);

    private static int Remove(Call call, bool usesPatterns)
    {
        FunctionTable functions = call.Runtime.Functions;
        IReadOnlyList<string> names = usesPatterns
            ? [.. call.Arguments.SelectMany(pattern => NamesMatching(call.Shell, pattern)).Distinct()]
            : call.Arguments;
        int status = usesPatterns && names.Count == 0 ? 1 : 0;
        foreach (string name in names)
        {
            if (functions.Find(name) is { IsReadOnly: true })
            {
                status = call.Fail(ErrorKind.ReadOnlyParameter, $"{name}: cannot unset: readonly function");
            }
            else if (!functions.Remove(name) && call.Shell.IsZsh)
            {
                status = call.Fail(ErrorKind.CommandNotFound, $"no such hash table element: {name}");
            }
        }

        return status;
    }
}
