using Typeset.Core.Declarations;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.Trapping;
using Typeset.Core.Syntax.Printing;

namespace Typeset.Core.Builtins.Functions;

/// <summary>The <c>-f</c> forms of the declaration commands and of <c>unset</c>.</summary>
internal static class FunctionCommands
{
    public static int Declare(Call call, Flags flags, IReadOnlyList<Argument> operands)
    {
        IEnumerable<string> names = operands
            .Where(operand => operand.Value is null || !call.Rules.FunctionFormDropsAssignments)
            .Select(operand => operand.Value is null ? operand.Text : operand.Text + "=");
        return call.Rules.DeclareFunctions(call with { Arguments = [.. names] }, flags);
    }

    public static int Unfunction(Call call) => Switches.Apply(call, "fm", (_, switches) => switches.Operands.Count == 0
        ? Switches.Usage(call, "not enough arguments")
        : Remove(call with { Arguments = switches.Operands }, switches['m']));

    /// <summary>The function as zsh's <c>$functions</c> holds it.</summary>
    public static string BodyText(ShellFunction function) => function.Body is { } body
        ? new ZshPrinter().Body(body.Syntax)
        : new Autoloader(Autoloader.Of(function)!.Marks & Letters.Of("U"), Folder: null).Stub(function);

    private static IEnumerable<string> NamesMatching(Shell shell, string pattern) =>
        shell.Process.Functions.All.Select(function => function.Name)
            .Where(shell.Expander.PatternFrom(pattern).IsMatch);

    public static int Remove(Call call, bool usesPatterns)
    {
        FunctionTable functions = call.Process.Functions;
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
            else if (!functions.Remove(name) && call.Rules.UnsetNeedsFunction)
            {
                status = call.Fail(ErrorKind.CommandNotFound, $"no such hash table element: {name}");
            }

            TrapScopes.FollowFunction(call.Shell, name);
        }

        return status;
    }
}
