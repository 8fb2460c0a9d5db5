using Typeset.Core.Execution.State;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Modules.Zutil;

/// <summary><c>zstyle</c>.</summary>
/// <param name="words">Those after the option.</param>
internal sealed class StyleBuiltin(Call call, List<string> words)
{
    private const int Any = int.MaxValue;

    private readonly StyleTable table = new(call.Shell);

    public static int Run(Call call)
    {
        string option = call.Arguments is [['-', ..] first, ..] ? first : "";
        StyleBuiltin command = new(call, [.. call.Arguments.Skip(option == "" ? 0 : 1)]);
        return option switch
        {
            "" when call.Arguments.Count == 0 => command.List(),
            "" or "-" or "--" or "-e" => command.Taking(2, Any, () => command.Define(isCode: option == "-e")),
            "-L" => command.Taking(0, 2, command.ListAsCommands),
            "-d" => command.Delete(),
            "-g" => command.Taking(1, 3, command.GetDefinitions),
            "-s" => command.Taking(3, 4, command.GetText),
            "-b" => command.Taking(3, 3, command.GetBoolean),
            "-a" => command.Taking(3, 3, command.GetArray),
            "-t" or "-T" => command.Taking(2, Any, () => command.Test(isTrueByDefault: option == "-T")),
            "-m" => command.Taking(3, 3, command.Match),
            _ => Switches.Usage(call, $"invalid {(option.Length > 2 ? "argument" : "option")}: {option}"),
        };
    }

    private static bool IsTrue(string value) => value is "yes" or "true" or "on" or "1";

    private static string Quoted(IEnumerable<string> values) =>
        string.Concat(values.Select(value => " " + ZshQuoting.Listing(value)));

    private int Taking(int fewest, int most, Func<int> run) => words.Count >= fewest && words.Count <= most
        ? run()
        : call.Fail(ErrorKind.InvalidArgument, words.Count < fewest ? "not enough arguments" : "too many arguments");

    private int Define(bool isCode)
    {
        try
        {
            table.Define(words[1], words[0], [.. words.Skip(2)], isCode);
            return 0;
        }
        catch (TypesetException error) when (error.Kind == ErrorKind.InvalidPattern)
        {
            return call.Fail(error.Kind, $"invalid pattern: {words[0]}");
        }
    }

    private int Delete()
    {
        table.Remove((name, style) =>
            words.Count == 0 || (style.Pattern == words[0] && (words.Count == 1 || words.Skip(1).Contains(name))));
        return 0;
    }

    private int List()
    {
        foreach (IGrouping<string, Style> styles in table.All.GroupBy(entry => entry.Name, entry => entry.Style))
        {
            call.WriteLines(styles.Select(Describe).Prepend(ZshQuoting.Listing(styles.Key)));
        }

        return 0;

        static string Describe(Style style) =>
            $"{(style.IsCode ? "(eval)" : ""),-8}{style.Pattern}{Quoted(style.Values)}";
    }

    private int ListAsCommands()
    {
        Pattern patterns = call.Shell.Expander.PatternFrom(words.Count > 0 ? words[0] : "*");
        List<(string Name, Style Style)> named =
            [.. table.All.Where(entry => words.Count < 2 || entry.Name == words[1])];
        call.WriteLines(
            from entry in named
            where patterns.IsMatch(entry.Style.Pattern)
            let command = entry.Style.IsCode ? "zstyle -e" : "zstyle"
            select command + Quoted([entry.Style.Pattern, entry.Name, .. entry.Style.Values]));
        return words.Count == 2 && named.Count == 0 ? 1 : 0;
    }

    private int GetDefinitions()
    {
        List<(string Name, Style Style)> found = [.. table.All.Where(entry =>
            (words.Count < 2 || entry.Style.Pattern == words[1]) && (words.Count < 3 || entry.Name == words[2]))];
        IEnumerable<string> items = words.Count switch
        {
            1 => found.Select(entry => entry.Style.Pattern).Distinct(),
            2 => found.Select(entry => entry.Name),
            _ => found.SelectMany(entry => entry.Style.Values),
        };
        call.Shell.Assign(words[0], new ListOperand([.. items]));
        return words.Count == 3 && found.Count == 0 ? 1 : 0;
    }

    private IReadOnlyList<string>? Values() => table.Lookup(words[0], words[1]);

    private int GetText()
    {
        IReadOnlyList<string> values = Values() ?? [];
        call.Shell.Assign(words[2], Texts.Join(words.Count > 3 ? words[3] : " ", values));
        return values.Count > 0 ? 0 : 1;
    }

    private int GetBoolean()
    {
        bool isTrue = Values() is [string only] && IsTrue(only);
        call.Shell.Assign(words[2], isTrue ? "yes" : "no");
        return isTrue ? 0 : 1;
    }

    private int GetArray()
    {
        IReadOnlyList<string>? values = Values();
        call.Shell.Assign(words[2], new ListOperand(values ?? []));
        return values is null ? 1 : 0;
    }

    private int Test(bool isTrueByDefault) => Values() switch
    {
        null or [] when isTrueByDefault => 0,
        null => 2,
        var values when words.Count > 2 => values.Intersect(words.Skip(2)).Any() ? 0 : 1,
        var values => values is [string first, ..] && IsTrue(first) ? 0 : 1,
    };

    private int Match() => Values()?.Any(call.Shell.Expander.PatternFrom(words[2]).IsMatch) == true ? 0 : 1;
}
