using Typeset.Core.Options;
using Typeset.Core.Sessions;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Transfer;

/// <summary>Whatever state a run of declarations leaves, an export restores it over any other, or warns.</summary>
public sealed class RandomStateTests
{
    private const int Runs = 1500;
    private const string ZshFlags =
        "-i -i8 -F -F3 -E2 -a -A -L -L4 -R -R3 -Z -Z6 -l -u -U -x -t -h -H -r +r +x +i +L +Z +U -g";
    private const string BashFlags = "-i -a -A -l -u -c -x -t -n -r +x +i +n +l -g";
    private const string YashFlags = "-x -r -X -g";

    private static readonly string[] Values =
        ["", "", "", "=12", "=' Ab'", "=0x1F", "=1.5", "=x:x", "=(p Q p q)", "=()", "=b", "=''"];

    [Theory]
    [InlineData("Zsh", ZshFlags)]
    [InlineData("Bash", BashFlags)]
    [InlineData("Yash", YashFlags)]
    public void It_comes_back_exactly(string name, string flags)
    {
        (DialectName dialect, Random random) = (Enum.Parse<DialectName>(name), new Random(1));
        List<string> failures = [];
        int compared = 0;
        for (int run = 0; run < Runs; run++)
        {
            (Session source, string script) = RandomState(random, dialect, flags);
            (Session target, string older) = RandomState(random, dialect, flags.Replace(" -r", ""));
            string names = NamesIn(source);
            List<string> warnings = [];
            string export = names == "" ? "" : source.ExportOf(names, dialect, warnings);
            if (export != "" && warnings.Count == 0)
            {
                compared++;
                string actual = Record.Exception(() => target.Load(export))?.Message ?? target.Describe(names);
                failures.AddRange(actual == source.Describe(names)
                    ? []
                    : [$"{script} over {older}\n{export}{source.Describe(names)}\n{actual}"]);
            }
        }

        AssertNone(failures);
        Assert.InRange(compared, Runs * 3 / 4, Runs);
    }

    [RealShellFact(DialectName.Zsh)]
    public void Real_zsh_lists_it_as_Typeset_does() => RealShellAgrees(DialectName.Zsh, ZshFlags);

    [RealShellFact(DialectName.Bash)]
    public void Real_bash_lists_it_as_Typeset_does() => RealShellAgrees(DialectName.Bash, BashFlags);

    [RealShellFact(DialectName.Yash)]
    public void Real_yash_lists_it_as_Typeset_does() => RealShellAgrees(DialectName.Yash, YashFlags);

    private static void RealShellAgrees(DialectName dialect, string flags)
    {
        Random random = new(2);
        List<(string Script, string Listing)> cases = [];
        while (cases.Count < Runs / 3)
        {
            (Session source, List<string> warnings) = (RandomState(random, dialect, flags).Session, []);
            if (NamesIn(source) is { Length: > 0 } names
                && source.ExportOf(names, dialect, warnings) is var export
                && warnings.Count == 0)
            {
                cases.Add(($"{export}typeset -p {names}", source.Run($"typeset -p {names}", dialect).Printed));
            }
        }

        string[] listings = Shells.InRealShell(
            string.Concat(cases.Select(each => $"(\n{each.Script}\n) 2>&1; echo ,\n")), dialect)
            .Output.Split(",\n");
        AssertNone([.. cases.Zip(listings).Where(pair => !SameWords(pair.First.Listing, pair.Second))
            .Select(pair => $"{pair.First.Script}\n{pair.First.Listing}{pair.Second}")]);
        Assert.Equal(cases.Count + 1, listings.Length);

        // An associative array's entries may come in any order.
        static bool SameWords(string left, string right) =>
            left.Split(' ', '(').Order().SequenceEqual(right.Split(' ', '(').Order());
    }

    private static void AssertNone(List<string> failures) =>
        Assert.True(failures.Count == 0,
            $"{failures.Count} differ:\n{string.Join("\n\n", failures.OrderBy(failure => failure.Length).Take(8))}");

    private static string NamesIn(Session session) =>
        string.Join(" ", session.Visible.List(name => name is "a" or "b").Select(variable => variable.Name));

    private static (Session Session, string Script) RandomState(Random random, DialectName dialect, string flags)
    {
        string Pick(string[] choices) => choices[random.Next(choices.Length)];
        string Flag() => Pick(flags.Split(' '));
        string[] commands = [.. Enumerable.Range(0, random.Next(1, 6)).Select(_ => random.Next(8) switch
        {
            0 when dialect == DialectName.Zsh => "typeset -T a b",
            1 => Pick(["a", "b"]) + Pick(Values[3..]),
            2 => $"typeset {Flag()} {Flag()} {Pick(["a", "b"])}{Pick(Values)}",
            _ => $"typeset {Flag()} {Pick(["a", "b"])}{Pick(Values)}",
        })];
        Session session = Shells.NewSession();
        Array.ForEach(commands, command => session.Run(command, dialect));
        return (session, string.Join("; ", commands));
    }
}
