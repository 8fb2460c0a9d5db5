using Typeset.Core.Builtins.Functions;
using Typeset.Core.Execution.Commands;
using Typeset.Core.Execution.State;
using Typeset.Core.Parameters;
using Typeset.Core.Text;

namespace Typeset.Core.Builtins.Lookup;

/// <summary>zsh's <c>hash</c>, <c>rehash</c> and <c>unhash</c>, for programs or, with -d, for named folders.</summary>
internal sealed class ZshHashBuiltin(Call call, Switches switches)
{
    private readonly bool isForFolders = switches['d'];

    private NameTable<string> Table
    {
        get => isForFolders ? call.Process.State.NamedFolders : ProgramFinder.Hashed(call.Shell);
        set
        {
            if (isForFolders)
            {
                call.Process.State.NamedFolders = value;
            }
            else
            {
                ProgramFinder.SetHashed(call.Shell, value);
            }
        }
    }

    public static int Hash(Call call) => Switches.Apply(call, call.Name == "rehash" ? "df" : "Ldfmrv", (_, switches) =>
        new ZshHashBuiltin(call, switches).Hash());

    public static int Unhash(Call call) => Switches.Apply(call, "adfms", (_, switches) => switches switch
    {
        { Operands.Count: 0 } => Switches.Usage(call, "not enough arguments"),
        _ when switches['f'] => FunctionCommands.Remove(call with { Arguments = switches.Operands }, switches['m']),
        _ when switches['a'] || switches['s'] => Unalias(call, switches),
        _ => new ZshHashBuiltin(call, switches).Unhash(),
    });

    private static int Unalias(Call call, Switches switches)
    {
        IEnumerable<string> flags = "ms".Where(letter => switches[letter]).Select(letter => $"-{letter}");
        return call.Table.RunEvenIfDisabled(call.Shell, "unalias", [.. flags, "--", .. switches.Operands]);
    }

    private int Hash()
    {
        bool empties = switches['r'] || call.Name == "rehash";
        if (empties || switches['f'])
        {
            return switches.Operands.Count > 0
                ? call.Fail(ErrorKind.InvalidArgument, "too many arguments")
                : Renew(empties);
        }

        if (switches.Operands.Count > 0 && !switches['m'])
        {
            return switches.Operands.Aggregate(0, (status, word) => status | Add(word));
        }

        foreach (string name in switches.Operands.DefaultIfEmpty("*").SelectMany(NamesMatching))
        {
            Show(name);
        }

        return 0;
    }

    private int Renew(bool empties)
    {
        Table = empties ? new() : Table;
        if (switches['f'])
        {
            Table = isForFolders
                ? throw TypesetException.Unsupported("hash -df: listing every user")
                : new(ProgramFinder.Listed(call.Shell));
        }

        return 0;
    }

    private int Add(string word)
    {
        string[] halves = word.Split(['='], 2);
        string name = halves[0];
        if (isForFolders && !name.All(letter => Names.IsPart(letter) || letter is '-' or '.'))
        {
            return call.Fail(ErrorKind.InvalidName, $"invalid character in directory name: {name}");
        }

        string? path = halves.Length > 1 ? halves[1] : Table.Find(name) ?? Find(name);
        if (path is null)
        {
            return !isForFolders && (name.Contains('/') || HostCommandRunner.Has(call.Process, name))
                ? 0
                : call.Fail(
                    ErrorKind.CommandNotFound, $"no such {(isForFolders ? "directory name" : "command")}: {name}");
        }

        Table = Table.With(name, path);
        if (switches['v'])
        {
            Show(name);
        }

        return 0;
    }

    private string? Find(string name) => name switch
    {
        _ when !isForFolders => name.Contains('/') ? null : ProgramFinder.Search(call.Shell, name).FirstOrDefault(),
        _ when call.Shell.Store.Find(name) is { Kind: ParameterKind.Scalar, Text: ['/', ..] } folder => folder.Text,
        _ => call.Process.Platform.Machine.HomeOf(name),
    };

    private int Unhash()
    {
        List<string> names =
            [.. switches['m'] ? switches.Operands.SelectMany(NamesMatching).Distinct() : switches.Operands];
        int status = names.Count == 0 ? 1 : 0;
        foreach (string name in names)
        {
            // zsh has also hashed every program that it has run, which Typeset does not record.
            if (Table.Find(name) is null && (isForFolders || Find(name) is null))
            {
                status = call.Fail(ErrorKind.CommandNotFound, $"no such hash table element: {name}");
            }

            Table = Table.With(name, null);
        }

        return status;
    }

    private IEnumerable<string> NamesMatching(string pattern) =>
        Table.All.Select(entry => entry.Name).Where(call.Shell.Expander.PatternFrom(pattern).IsMatch);

    private void Show(string name)
    {
        string command = !switches['L'] ? "" : "hash " + (isForFolders ? "-d " : "") + (name is ['-', ..] ? "-- " : "");
        call.Write($"{command}{ZshQuoting.Listing(name)}={ZshQuoting.Listing(Table.Find(name)!)}\n");
    }
}
