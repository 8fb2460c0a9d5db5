using System.Globalization;
using Typeset.Core.Options;
using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Comparison;

/// <summary>
/// Random declarations, assignments and scopes must do in Typeset what they do in the real shell.
/// For a long run, set TYPESET_SEQUENCES to their number and TYPESET_SEED to the seed of the first.
/// </summary>
public class SequenceTests
{
    private const int MostShrunk = 10;

    [RealShellFact(DialectName.Zsh)]
    public void Random_sequences_agree_with_zsh() => Compare(seed => new ZshSequence(seed));

    [RealShellFact(DialectName.Bash)]
    public void Random_sequences_agree_with_bash() => Compare(seed => new BashSequence(seed));

    private static void Compare(Func<int, Sequence> create)
    {
        List<string> differences = [];
        foreach (int seed in Enumerable.Range(Setting("TYPESET_SEED", 1), Setting("TYPESET_SEQUENCES", 150)))
        {
            Sequence sequence = create(seed);
            if (Difference.In(sequence, sequence.Draw()) is { } difference)
            {
                differences.Add(
                    $"Seed {seed}" + (differences.Count < MostShrunk ? $" shrinks to\n{difference.Shrink()}" : ""));
            }
        }

        Assert.True(differences.Count == 0, string.Join("\n", differences));
    }

    private static int Setting(string name, int usual) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } text
            ? int.Parse(text, CultureInfo.InvariantCulture)
            : usual;
}
