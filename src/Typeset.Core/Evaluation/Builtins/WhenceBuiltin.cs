using Typeset.Core.Evaluation.Builtins.Functions;
using Typeset.Core.Evaluation.Expansion;
using Typeset.Core.Text;

namespace Typeset.Core.Evaluation.Builtins;

/// <summary>zsh's <c>whence</c>, and <c>which</c>, <c>where</c> and <c>type</c>, which are <c>whence</c> with options.</summary>
internal sealed class WhenceBuiltin(Call call, Switches switches)
{
    private readonly Shell shell = call.Shell;
    private readonly bool isTerse = call.Name is "which" or "where" || switches['c'];
    private readonly bool isVerbose = call.Name == "type" || switches['v'];
    private readonly bool showsAll = call.Name == "where" || switches['a'];

    public static int Run(Call call) => Switches.Apply(call, "acfmpsSvwx:", (_, switches) => new WhenceBuiltin(call, switches).Run());

    private int Run()
    {
        List<bool> found = [.. switches.Operands.Select(word => switches['m'] ? ShowMatches(word) : Show(word))];
        return found.Contains(true) && (showsAll || switches['m'] || !found.Contains(false)) ? 0 : 1;
    }

    private bool Show(string name)
    {
        List<Meaning> meanings = [.. MeaningsOf(name).Take(showsAll ? int.MaxValue : 1)];
        string missing = switches['w'] ? $"{name}: none\n" : isTerse || isVerbose ? $"{name} not found\n" : "";
        call.Write(meanings.Count > 0 ? string.Concat(meanings.Select(meaning => Describe(name, meaning) + "\n")) : showsAll && switches.Operands.Count > 1 ? "" : missing);
        return meanings.Count > 0;
    }

    private bool ShowMatches(string pattern)
    {
        IEnumerable<string> programs = Programs.Folders(shell).SelectMany(folder => call.Runtime.Platform.Files.ListNames(call.Runtime.Resolve(folder)));
        IEnumerable<string> names = Meaning.ReservedWords.Split(' ').Concat(call.Runtime.Functions.All.Select(function => function.Name)).Concat(BuiltinTable.NamesIn(shell)).Concat(programs);
        List<string> lines =
        [
            .. from name in names.Distinct().Where(shell.CompilePattern(Marks.FromValue(pattern)).IsMatch).OrderBy(name => name, Characters.Order)
               from kind in MeaningsOf(name).GroupBy(meaning => meaning.Kind)
               from meaning in kind.Take(showsAll ? int.MaxValue : 1)
               orderby kind.Key
               select Describe(name, meaning) + "\n",
        ];
        call.Write(string.Concat(lines));
        return lines.Count > 0;
    }

    private IEnumerable<Meaning> MeaningsOf(string name) => Meaning.AllOf(shell, name).Where(meaning => !switches['p'] || meaning.Kind == MeaningKind.Program);

    private string Describe(string name, Meaning meaning) => meaning.Kind switch
    {
        _ when switches['w'] => $"{name}: {(meaning.Kind == MeaningKind.Program ? "command" : meaning.Kind.ToString().ToLowerInvariant())}",
        MeaningKind.Reserved => isTerse ? $"{name}: shell reserved word" : isVerbose ? $"{name} is a reserved word" : name,
        MeaningKind.Builtin => isTerse ? $"{name}: shell built-in command" : isVerbose ? $"{name} is a shell builtin" : name,
        MeaningKind.Function => DescribeFunction(call.Runtime.Functions.Find(name)!),
        _ => (isVerbose && !isTerse ? $"{name} is {ZshQuoting.Listing(meaning.Text)}" : meaning.Text) + LinkTarget(meaning.Text),
    };

    private string DescribeFunction(ShellFunction function) =>
        isTerse || switches['f'] ? ZshFunctions.Print(function, ZshFunctions.IndentationOf(switches))
        : !isVerbose ? function.Name
        : function.Body is { } body ? $"{function.Name} is a shell function from {body.File}"
        : $"{function.Name} is an autoload shell function{(Autoloader.Of(function)?.Folder is { } folder ? $" from {folder}/{function.Name}" : "")}";

    private string LinkTarget(string path) =>
        (switches['s'] || switches['S']) && call.Runtime.Platform.Files.RealPath(call.Runtime.Resolve(path)) is var real && real != path ? " -> " + real : "";
}
