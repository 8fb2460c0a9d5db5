using Typeset.Core.Execution;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Expansion;
using Typeset.Core.Options;
using Typeset.Core.Parameters;
using Typeset.Core.Platform;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Lookup;

/// <summary>
/// bash's <c>compgen</c>, which scripts use to list names. What needs the line editor or the system's tables is
/// refused.
/// </summary>
internal sealed class CompgenBuiltin(Call call, Switches switches)
{
    private const string ActionLetters = "a=alias b=builtin c=command d=directory e=export f=file k=keyword v=variable";

    private readonly Shell shell = call.Shell;
    private readonly string prefix = switches.Operands.Count > 0 ? switches.Operands[0] : "";

    private IEnumerable<Parameter> Variables =>
        shell.Store.All().Where(parameter => parameter.IsSet && Names.IsStart(parameter.Name[0]));

    public static int Run(Call call) =>
        Switches.Apply(call, "abcdefgjksuvA:C:F:G:P:S:W:X:o:", (_, switches) =>
            new CompgenBuiltin(call, switches).Run());

    private static IEnumerable<string> Sorted(IEnumerable<string> names) =>
        names.OrderBy(name => name, Characters.Order);

    private int Run()
    {
        if ("gjsuCFG".FirstOrDefault(letter => switches[letter]) is not '\0' and char refused)
        {
            return call.Fail(ErrorKind.NotSupported, $"-{refused} is not supported", call.Rules.UsageStatus);
        }

        IEnumerable<string> actions = ActionLetters.Split(' ')
            .Where(pair => switches[pair[0]])
            .Select(pair => pair.Substring(2))
            .Union(switches.ValuesOf('A'));
        List<string> names =
            [.. actions.SelectMany(NamesFor).Concat(Words()).Where(StartsWithPrefix).Where(PassesFilter)];
        call.WriteLines(names.Select(name => switches.ValueOf('P') + name + switches.ValueOf('S')));
        return names.Count > 0 || call.Arguments.Count == 0 ? 0 : 1;
    }

    private bool StartsWithPrefix(string name) => name.StartsWith(prefix, StringComparison.Ordinal);

    private bool PassesFilter(string name) => switches.ValueOf('X') switch
    {
        null or "" => true,
        ['!', ..] filter => shell.Expander.PatternFrom(filter.Substring(1)).IsMatch(name),
        var filter => !shell.Expander.PatternFrom(filter).IsMatch(name),
    };

    // The list is split by IFS, and each word is then expanded.
    private IEnumerable<string> Words() => (switches.ValueOf('W') ?? "")
        .Split(shell.Expander.Separators.Where(separator => !char.IsWhiteSpace(separator)).Append('\n').ToArray())
        .SelectMany(piece =>
            CompiledWord.Fields(
                CompiledWord.CompileAll(shell.Expander, new Parser(piece, shell.Grammar).ParseWords())));

    private IEnumerable<string> NamesFor(string action) => action switch
    {
        "alias" => shell.Grammar.Aliases.All.Select(alias => alias.Name),
        "arrayvar" => Sorted(Variables.Where(parameter => parameter.IsList).Select(parameter => parameter.Name)),
        "builtin" => Sorted(call.Table.NamesIn(shell).Concat(shell.DisabledBuiltins)),
        "command" =>
        [
            .. NamesFor("alias"),
            .. NamesFor("keyword"),
            .. NamesFor("function"),
            .. NamesFor("enabled"),
            .. Programs(),
        ],
        "directory" =>
            Files().Where(path =>
                call.Process.Platform.Files.Stat(call.Process.Resolve(path))?.Kind == FileKind.Directory),
        "disabled" => Sorted(shell.DisabledBuiltins),
        "enabled" => call.Table.NamesIn(shell),
        "export" =>
            Sorted(Variables.Where(parameter => parameter.Has(Attributes.Export)).Select(parameter => parameter.Name)),
        "file" => Files(),
        "function" => call.Process.Functions.All.Select(function => function.Name),
        "keyword" => Meaning.ReservedWords.Split(' ').Where(shell.Grammar.IsReserved).Concat(call.Rules.PlacedKeywords),
        "setopt" => shell.Options.Table.Entries.Select(entry => entry.Key),
        "shopt" => OptionTable.Shopt.Entries.Select(entry => entry.Key),
        "signal" => Signals.Names.Select((name, number) => number == 0 ? name : "SIG" + name),
        "variable" => Sorted(Variables.Select(parameter => parameter.Name)),
        _ => throw call.Error(ErrorKind.NotSupported, $"the action {action} is not supported"),
    };

    private IEnumerable<string> Files()
    {
        string folder = prefix.Substring(0, prefix.LastIndexOf('/') + 1);
        return Sorted(call.Process.Platform.Files.ListNames(call.Process.Resolve(folder + "."))).Select(name =>
            folder + name);
    }

    private IEnumerable<string> Programs() =>
        from folder in ProgramFinder.Folders(shell)
        from name in Sorted(call.Process.Platform.Files.ListNames(call.Process.Resolve(folder)))
        where StartsWithPrefix(name) && ProgramFinder.FindAll(shell, $"{folder}/{name}").Any()
        select name;
}
