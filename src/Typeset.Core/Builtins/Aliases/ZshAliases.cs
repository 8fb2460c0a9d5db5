using Typeset.Core.Options;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Aliases;

/// <summary>zsh's <c>alias</c> and <c>unalias</c>.</summary>
internal sealed class ZshAliases(Call call, Switches switches)
{
    private readonly Grammar grammar = call.Shell.Grammar;
    private readonly bool isSuffix = switches.Flags.Given('s');

    private AliasKind? Kind => switches.Flags switch
    {
        _ when isSuffix => AliasKind.Suffix,
        var flags when flags.Given('g') => AliasKind.Global,
        var flags when flags.Given('r') => AliasKind.Regular,
        _ => null,
    };

    private IEnumerable<Alias> Table => grammar.Aliases.All.Where(alias => alias.IsSuffix == isSuffix);

    public static int Define(Call call) =>
        Switches.Apply(call, "+gmrsL", (_, switches) => new ZshAliases(call, switches).Define());

    public static int Remove(Call call) =>
        Switches.Apply(call, "ams", (_, switches) => new ZshAliases(call, switches).Remove());

    public static string Assignment(Alias alias, bool rcQuotes = false) =>
        $"{ZshQuoting.Listing(alias.Name)}={ZshQuoting.Listing(alias.Text, rcQuotes)}";

    public static string Command(Alias alias, bool rcQuotes = false)
    {
        string flag = alias.Kind switch { AliasKind.Global => "-g ", AliasKind.Suffix => "-s ", _ => "" };
        return $"alias {flag}{(alias.Name is ['-' or '+', ..] ? "-- " : "")}{Assignment(alias, rcQuotes)}";
    }

    private int Define()
    {
        if ("grs".Count(switches.Flags.Given) > 1)
        {
            return Switches.Usage(call, "illegal combination of options");
        }

        if (switches.Operands.Count == 0 || switches['m'])
        {
            Show(switches.Operands.Count == 0 ? Table : Matches());
            return 0;
        }

        return switches.Operands.Max(DefineOrShow);
    }

    private int DefineOrShow(string word)
    {
        if (word.IndexOf('=') is > 0 and int sign)
        {
            Alias defined = new(word.Substring(0, sign), word.Substring(sign + 1), Kind ?? AliasKind.Regular);
            grammar.Aliases = grammar.Aliases.With(defined);
            return 0;
        }

        if (grammar.Aliases.Find(word, isSuffix) is not { IsDisabled: false } alias)
        {
            return 1;
        }

        Show([alias]);
        return 0;
    }

    private void Show(IEnumerable<Alias> aliases)
    {
        foreach (Alias alias in aliases.Where(alias => !alias.IsDisabled && alias.Kind == (Kind ?? alias.Kind)))
        {
            if (switches['L'] && alias.Name.Contains('='))
            {
                call.Fail(ErrorKind.InvalidName, $"invalid alias '{alias.Name}' encountered while printing aliases");
                continue;
            }

            bool namesOnly = switches.Flags.NamesOnly || switches.Flags.Off.Any;
            bool rcQuotes = call.Shell.Options[Option.RcQuotes];
            string plain = namesOnly ? alias.Name : Assignment(alias, rcQuotes);
            call.Write((switches['L'] ? Command(alias, rcQuotes) : plain) + "\n");
        }
    }

    private int Remove()
    {
        if (switches['a'] == switches.Operands.Count > 0)
        {
            return Switches.Usage(call, switches['a'] ? "-a: too many arguments" : "not enough arguments");
        }

        if (!switches['a'] && !switches['m'])
        {
            return switches.Operands.Max(RemoveNamed);
        }

        List<Alias> removed = [.. switches['a'] ? Table : Matches()];
        grammar.Aliases = grammar.Aliases.Without(removed);
        return switches['a'] || removed.Count > 0 ? 0 : 1;
    }

    private int RemoveNamed(string name)
    {
        if (grammar.Aliases.Find(name, isSuffix) is not { } alias)
        {
            return call.Fail(ErrorKind.CommandNotFound, $"no such hash table element: {name}");
        }

        grammar.Aliases = grammar.Aliases.Without([alias]);
        return 0;
    }

    private IEnumerable<Alias> Matches() => switches.Operands
        .Select(call.Shell.Expander.PatternFrom)
        .SelectMany(pattern => Table.Where(alias => pattern.IsMatch(alias.Name)));
}
