using Typeset.Core.Execution;
using Typeset.Core.Execution.Functions;
using Typeset.Core.Execution.State;
using Typeset.Core.Expansion;
using Typeset.Core.Options;

namespace Typeset.Core.Builtins.Folders;

/// <summary><c>pushd</c>, <c>popd</c> and <c>dirs</c>. Entry 0 is the working folder.</summary>
internal static class FolderStackBuiltins
{
    public static int Push(Call call) => Switches.Apply(call, WithStay(call, "LPqs"), (_, switches) =>
    {
        List<string> entries = Entries(call);
        return switches.Operands switch
        {
            [] when switches['n'] => 0,
            [var word] when switches['n'] && IndexOf(call, word, entries.Count) is null =>
                Keep(call, [entries[0], word, .. entries.Skip(1)]),
            _ when switches['n'] => throw TypesetException.Unsupported("pushd -n with a number"),
            [] when entries.Count > 1 && !call.Shell.Options[Option.PushdToHome] =>
                Become(call, switches, [entries[1], entries[0], .. entries.Skip(2)]),
            [] when call.Rules.Folders.PushdGoesHome && Tildes.Home(call.Shell.Expander) is { } home =>
                Become(call, switches, [home, .. entries]),
            [] => call.Fail(ErrorKind.InvalidArgument, "no other directory"),
            [var word] when IndexOf(call, word, entries.Count) is { } index =>
                index < 0
                    ? NoSuchEntry(call)
                    : Become(call, switches, [.. entries.Skip(index), .. entries.Take(index)]),
            [var word] => Become(call, switches, [word, .. entries]),
            _ => call.Fail(ErrorKind.InvalidArgument, "too many arguments"),
        };
    });

    public static int Pop(Call call) => Switches.Apply(call, WithStay(call, "q"), (_, switches) =>
    {
        List<string> entries = Entries(call);
        if (entries.Count == 1)
        {
            return call.Fail(ErrorKind.InvalidArgument, "directory stack empty");
        }

        int index = switches.Operands.Count == 0 ? 0 : IndexOf(call, switches.Operands[0], entries.Count) ?? -1;
        if (index < 0)
        {
            return NoSuchEntry(call);
        }

        index = switches['n'] ? Math.Max(1, index) : index;
        entries.RemoveAt(index);
        return index == 0 ? Become(call, switches, entries) : Keep(call, entries);
    });

    public static int List(Call call) => Switches.Apply(call, "clpv", (_, switches) =>
    {
        if (switches['c'] || (call.Rules.Folders.ManagesStack && switches.Operands.Count > 0))
        {
            call.Process.State.FolderStack = switches.Operands;
            return 0;
        }

        bool isPlain = call.Rules.Folders.ListsPlainly;
        List<string> entries =
            Entries(call).ConvertAll(entry => switches['l'] || isPlain ? entry : Abbreviate(call.Shell, entry));
        if (call.Rules.Folders.EditsStackAlone && switches.Operands is [string word, ..])
        {
            return ShowEntry(call, entries, word);
        }

        string separator = switches['p'] || switches['v'] || isPlain ? "\n" : " ";
        call.Write(string.Join(separator, switches['v'] ? entries.Select(Numbered) : entries) + "\n");
        return 0;

        string Numbered(string entry, int index) => Wording.Fill(call.Rules.Folders.NumberedEntry, index, entry);
    });

    /// <summary>
    /// What <c>cd</c> does to the stack: it replaces entry 0, or under zsh's AUTO_PUSHD keeps it. zsh's <c>cd +n</c>
    /// takes an entry out.
    /// </summary>
    public static int ChangeTo(Call call, Switches switches, string word)
    {
        List<string> entries = Entries(call);
        int? index = call.Rules.Folders.ManagesStack ? IndexOf(call, word, entries.Count) : null;
        bool pushes = call.Shell.Options[Option.AutoPushd];
        IEnumerable<string> kept = entries.Where((_, position) => position != index && (position > 0 || pushes));
        return index < 0
            ? NoSuchEntry(call)
            : Become(call, switches, [index is { } chosen ? entries[chosen] : word, .. kept]);
    }

    /// <summary>Writes the home folder, or a named one, with a tilde.</summary>
    public static string Abbreviate(Shell shell, string path) => Tildes.Abbreviate(shell.Expander, path);

    private static string WithStay(Call call, string letters) =>
        call.Rules.Folders.EditsStackAlone ? letters + "n" : letters;

    private static int ShowEntry(Call call, List<string> entries, string word)
    {
        int? index = IndexOf(call, word, entries.Count);
        if (index is not >= 0)
        {
            return index is null ? Switches.Usage(call, $"{word}: invalid option") : NoSuchEntry(call);
        }

        call.WriteLines([entries[index.Value]]);
        return 0;
    }

    private static List<string> Entries(Call call) => [call.Process.Folder, .. call.Process.State.FolderStack];

    /// <summary>The entry that <c>+n</c> or <c>-n</c> names; -1 if there is none, and null for another word.</summary>
    private static int? IndexOf(Call call, string word, int count)
    {
        if (word is not ['+' or '-', >= '0' and <= '9', ..] || !Switches.TryNumber(word.Substring(1), out int number))
        {
            return null;
        }

        int index = word[0] == (call.Shell.Options[Option.PushdMinus] ? '-' : '+') ? number : count - 1 - number;
        return number < count ? index : -1;
    }

    private static int NoSuchEntry(Call call) => call.Fail(ErrorKind.InvalidArgument, "no such entry in dir stack");

    private static int Become(Call call, Switches switches, List<string> entries)
    {
        if (!FolderBuiltins.TryEnter(call, entries[0], FolderBuiltins.IsPhysical(call, switches)))
        {
            return 1;
        }

        bool dropsRepeats = call.Shell.Options[Option.PushdIgnoreDups];
        Keep(
            call,
            [.. entries.Where((entry, position) => position == 0 || !dropsRepeats || entry != call.Process.Folder)]);
        if (call.Rules.Folders.HasHooks && !switches['q'])
        {
            Hooks.Run(call.Shell, "chpwd");
        }

        return call.Process.Command.Flow == Flow.Exit ? call.Process.State.Status : 0;
    }

    private static int Keep(Call call, List<string> entries)
    {
        string? limit = call.Rules.Folders.ManagesStack ? call.Shell.TextOf("DIRSTACKSIZE") : null;
        long size = limit is null ? 0 : call.Shell.Calculator.Evaluate(limit).Integer;
        call.Process.State.FolderStack =
            [.. entries.Take(size is > 0 and < int.MaxValue ? Math.Max(2, (int)size) : entries.Count).Skip(1)];
        return call.Rules.Folders.ShowsChangedStack && call.Name != "cd" ? List(call with { Arguments = [] }) : 0;
    }
}
