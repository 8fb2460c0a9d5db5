using Typeset.Core.Builtins.Aliases;
using Typeset.Core.Builtins.Functions;
using Typeset.Core.Execution;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Syntax;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Lookup;

/// <summary>
/// zsh's <c>whence</c>, and <c>which</c>, <c>where</c> and <c>type</c>, which are <c>whence</c> with options.
/// </summary>
internal sealed class WhenceBuiltin(Call call, Switches switches)
{
    private readonly Shell shell = call.Shell;
    private readonly bool isTerse = call.Name is "which" or "where" || switches['c'];
    private readonly bool isVerbose = call.Name == "type" || switches['v'];
    private readonly bool showsAll = call.Name == "where" || switches['a'];

    public static int Run(Call call) =>
        Switches.Apply(call, "acfmpsSvwx:", (_, switches) => new WhenceBuiltin(call, switches).Run());

    /// <summary>What <c>command -v</c> and <c>-V</c> are in zsh.</summary>
    public static int Describe(Call call, bool isVerbose) =>
        Run(call with { Arguments = isVerbose ? ["-v", "--", .. call.Arguments] : ["--", .. call.Arguments] });

    private int Run()
    {
        List<bool> found = [.. switches.Operands.Select(word => switches['m'] ? ShowMatches(word) : Show(word))];
        return found.Contains(true) && (showsAll || switches['m'] || !found.Contains(false)) ? 0 : 1;
    }

    private bool Show(string name)
    {
        List<Meaning> meanings = [.. MeaningsOf(name).Take(showsAll ? int.MaxValue : 1)];
        if (meanings.Count > 0)
        {
            call.WriteLines(meanings.Select(meaning => Describe(name, meaning)));
            return true;
        }

        call.Write(DescribeMissing(name));
        return false;
    }

    private bool ShowMatches(string pattern)
    {
        IEnumerable<string> names = AllNames().Distinct()
            .Where(shell.Expander.PatternFrom(pattern).IsMatch)
            .OrderBy(name => name, Characters.Order);
        List<string> lines =
        [
            .. from name in names
               from kind in MeaningsOf(name).GroupBy(meaning => meaning.Kind)
               from meaning in kind.Take(showsAll ? int.MaxValue : 1)
               orderby kind.Key
               select Describe(name, meaning),
        ];
        call.WriteLines(lines);
        return lines.Count > 0;
    }

    private IEnumerable<string> AllNames() => Meaning.ReservedWords.Split(' ')
        .Concat(call.Process.Functions.All.Select(function => function.Name))
        .Concat(shell.Grammar.Aliases.All.Where(alias => !alias.IsSuffix).Select(alias => alias.Name))
        .Concat(call.Table.NamesIn(shell))
        .Concat(
            ProgramFinder.Folders(shell)
                .SelectMany(folder => call.Process.Platform.Files.ListNames(call.Process.Resolve(folder))));

    private IEnumerable<Meaning> MeaningsOf(string name) =>
        Meaning.AllOf(call, name).Where(meaning => !switches['p'] || meaning.Kind == MeaningKind.Program);

    private string DescribeMissing(string name) => name switch
    {
        _ when showsAll && switches.Operands.Count > 1 => "",
        _ when switches['w'] => $"{name}: none\n",
        _ when isTerse || isVerbose => $"{name} not found\n",
        _ => "",
    };

    private string Describe(string name, Meaning meaning) => meaning.Kind switch
    {
        MeaningKind.Alias => DescribeAlias(meaning.Alias!),
        MeaningKind.Program or MeaningKind.HostCommand when switches['w'] => $"{name}: command",
        _ when switches['w'] => $"{name}: {meaning.Kind.ToString().ToLowerInvariant()}",
        MeaningKind.Reserved when isTerse => $"{name}: shell reserved word",
        MeaningKind.Reserved when isVerbose => $"{name} is a reserved word",
        MeaningKind.Builtin when isTerse => $"{name}: shell built-in command",
        MeaningKind.Builtin when isVerbose => $"{name} is a shell builtin",
        MeaningKind.HostCommand when isVerbose => $"{name} is a PowerShell command",
        MeaningKind.Function => DescribeFunction(call.Process.Functions.Find(name)!),
        MeaningKind.Program when isVerbose && !isTerse =>
            $"{name} is {ZshQuoting.Listing(meaning.Text)}{LinkTarget(meaning.Text)}",
        MeaningKind.Program => meaning.Text + LinkTarget(meaning.Text),
        _ => name,
    };

    private string DescribeAlias(Alias alias)
    {
        (string article, string kind, string manner) = alias.Kind switch
        {
            AliasKind.Global => ("a", "global alias", "globally aliased"),
            AliasKind.Suffix => ("a", "suffix alias", "suffix aliased"),
            _ => ("an", "alias", "aliased"),
        };
        return alias switch
        {
            _ when switches['w'] => $"{alias.Name}: {kind}",
            _ when isTerse => $"{alias.Name}: {manner} to {alias.Text}",
            _ when isVerbose => $"{alias.Name} is {article} {kind} for {alias.Text}",
            { IsSuffix: false } when call.Name == "command" => ZshAliases.Command(alias),
            _ => alias.Text,
        };
    }

    private string DescribeFunction(ShellFunction function) => function switch
    {
        _ when isTerse || switches['f'] => ZshFunctions.Print(function, ZshFunctions.IndentationOf(switches)),
        _ when !isVerbose => function.Name,
        { Body: { } body } => $"{function.Name} is a shell function from {body.File}",
        _ when Autoloader.Of(function)?.Folder is { } folder =>
            $"{function.Name} is an autoload shell function from {folder}/{function.Name}",
        _ => $"{function.Name} is an autoload shell function",
    };

    private string LinkTarget(string path)
    {
        string real = switches['s'] || switches['S']
            ? call.Process.Platform.Files.RealPath(call.Process.Resolve(path))
            : path;
        return real == path ? "" : " -> " + real;
    }
}
