using Typeset.Core.Options;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Aliases;

/// <summary><c>alias</c> and <c>unalias</c> in bash and yash.</summary>
internal static class PosixAliases
{
    private const string NotInNames = " \t\n/$`\\'\"|&;()<>";

    public static int DefineAsBash(Call call) => Switches.Apply(call, "p", (_, switches) =>
    {
        Func<Alias, string> show = switches['p'] || !call.Shell.Options[Option.PosixBuiltins]
            ? BashCommand
            : BashAssignment;
        return Define(call, switches, show, listsAll: switches['p'] || switches.Operands.Count == 0);
    });

    public static int DefineAsYash(Call call) => Switches.Apply(call, "gp", (_, switches) =>
        Define(call, switches, switches['p'] ? YashCommand : YashAssignment, listsAll: switches.Operands.Count == 0));

    public static int Remove(Call call) => Switches.Apply(call, "a", (_, switches) =>
    {
        if (switches['a'])
        {
            call.Shell.Grammar.Aliases = AliasTable.Empty;
            return 0;
        }

        return switches.Operands.Count == 0
            ? Switches.Usage(call, "not enough arguments")
            : switches.Operands.Max(name => RemoveNamed(call, name));
    });

    public static string BashCommand(Alias alias) => Command(alias, BashAssignment(alias));

    public static string YashCommand(Alias alias) => Command(alias, YashAssignment(alias));

    private static string BashAssignment(Alias alias) => $"{alias.Name}={ZshQuoting.Single(alias.Text)}";

    private static string YashAssignment(Alias alias) => $"{alias.Name}={YashQuoting.Yash(alias.Text)}";

    private static string Command(Alias alias, string assignment) =>
        $"alias {(alias.Kind == AliasKind.Global ? "-g " : "")}{(alias.Name is ['-', ..] ? "-- " : "")}{assignment}";

    private static int Define(Call call, Switches switches, Func<Alias, string> show, bool listsAll)
    {
        call.WriteLines(listsAll ? call.Shell.Grammar.Aliases.All.Select(show) : []);
        AliasKind kind = switches['g'] ? AliasKind.Global : AliasKind.Regular;
        return switches.Operands.Aggregate(0, (status, word) => status | (word.IndexOf('=') is > 0 and int sign
            ? Add(call, new(word.Substring(0, sign), word.Substring(sign + 1), kind))
            : Show(call, word, show)));
    }

    private static int Add(Call call, Alias alias)
    {
        if (alias.Name.Any(NotInNames.Contains))
        {
            return call.Fail(ErrorKind.InvalidName, $"`{alias.Name}': invalid alias name");
        }

        call.Shell.Grammar.Aliases = call.Shell.Grammar.Aliases.With(alias);
        return 0;
    }

    private static int Show(Call call, string name, Func<Alias, string> show)
    {
        if (call.Shell.Grammar.Aliases.Find(name) is not { } alias)
        {
            return Missing(call, name);
        }

        call.Write(show(alias) + "\n");
        return 0;
    }

    private static int RemoveNamed(Call call, string name)
    {
        Grammar grammar = call.Shell.Grammar;
        if (grammar.Aliases.Find(name) is not { } alias)
        {
            return Missing(call, name);
        }

        grammar.Aliases = grammar.Aliases.Without([alias]);
        return 0;
    }

    private static int Missing(Call call, string name) => call.Fail(ErrorKind.CommandNotFound, $"{name}: not found");
}
