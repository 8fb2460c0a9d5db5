using Typeset.Core.Builtins.Aliases;
using Typeset.Core.Builtins.Functions;
using Typeset.Core.Builtins.Lookup;
using Typeset.Core.Execution;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins;

/// <summary>zsh's <c>enable</c> and <c>disable</c>, and bash's <c>enable [-n]</c>.</summary>
internal static class EnableBuiltin
{
    public static int RunZsh(Call call) => Switches.Apply(call, "afmprs", RunZsh);

    public static int RunBash(Call call) => Switches.Apply(call, "np", (_, switches) => switches.Operands.Count == 0
        ? List(call, BuiltinsOf(call), switches['n'], name => (switches['n'] ? "enable -n " : "enable ") + name)
        : Change(call, BuiltinsOf(call), switches.Operands, switches['n'], name => $"{name}: not a shell builtin"));

    private static int RunZsh(Call call, Switches switches)
    {
        if (switches['p'])
        {
            throw TypesetException.Unsupported($"{call.Name} -p");
        }

        bool disables = call.Name == "disable";
        Table table = switches switch
        {
            _ when switches['f'] => FunctionsOf(call.Shell),
            _ when switches['a'] || switches['s'] => AliasesOf(call.Shell.Grammar, isSuffix: switches['s']),
            _ when switches['r'] => ReservedWordsOf(call.Shell),
            _ => BuiltinsOf(call),
        };
        if (switches.Operands.Count == 0)
        {
            return List(call, table, disables, table.Describe);
        }

        if (!switches['m'])
        {
            return Change(call, table, switches.Operands, disables, name => $"no such hash table element: {name}");
        }

        List<string> matches =
        [
            .. switches.Operands.SelectMany(pattern =>
                table.Names.Where(call.Shell.Expander.PatternFrom(pattern).IsMatch)),
        ];
        matches.ForEach(name => table.Set(name, disables));
        return matches.Count > 0 ? 0 : 1;
    }

    private static int List(Call call, Table table, bool disabled, Func<string, string> describe)
    {
        IEnumerable<string> names = table.Names.Where(name => table.IsDisabled(name) == disabled);
        call.WriteLines(names.OrderBy(name => name, Characters.Order).Select(describe));
        return 0;
    }

    private static int Change(
        Call call, Table table, IReadOnlyList<string> names, bool disables, Func<string, string> complaint)
    {
        int status = 0;
        foreach (string name in names)
        {
            if (table.Names.Contains(name))
            {
                table.Set(name, disables);
            }
            else
            {
                status = call.Fail(ErrorKind.CommandNotFound, complaint(name));
            }
        }

        return status;
    }

    private static Table BuiltinsOf(Call call) => new(
        [.. call.Table.NamesIn(call.Shell), .. call.Shell.DisabledBuiltins],
        name => call.Shell.DisabledBuiltins.Contains(name),
        (name, disables) => call.Shell.DisabledBuiltins = With(call.Shell.DisabledBuiltins, name, disables));

    private static Table ReservedWordsOf(Shell shell) => new(
        Meaning.ReservedWords.Split(' '),
        name => shell.Grammar.DisabledWords.Contains(name),
        (name, disables) => shell.Grammar.DisabledWords = With(shell.Grammar.DisabledWords, name, disables));

    private static Table FunctionsOf(Shell shell) => new(
        [.. shell.Process.Functions.All.Select(function => function.Name)],
        name => shell.Process.Functions.Find(name)!.IsDisabled,
        (name, disables) =>
            shell.Process.Functions.Define(shell.Process.Functions.Find(name)! with { IsDisabled = disables }))
    {
        Describe = name => ZshFunctions.Print(shell.Process.Functions.Find(name)!),
    };

    private static Table AliasesOf(Grammar grammar, bool isSuffix) => new(
        [.. grammar.Aliases.All.Where(alias => alias.IsSuffix == isSuffix).Select(alias => alias.Name)],
        name => grammar.Aliases.Find(name, isSuffix)!.IsDisabled,
        (name, disables) =>
            grammar.Aliases =
                grammar.Aliases.With(grammar.Aliases.Find(name, isSuffix)! with { IsDisabled = disables }))
    {
        Describe = name => ZshAliases.Assignment(grammar.Aliases.Find(name, isSuffix)!),
    };

    private static List<string> With(IEnumerable<string> names, string name, bool isMember) =>
        [.. isMember ? names.Union([name]) : names.Except([name])];

    private sealed record Table(IReadOnlyList<string> Names, Func<string, bool> IsDisabled, Action<string, bool> Set)
    {
        public Func<string, string> Describe { get; init; } = name => name;
    }
}
