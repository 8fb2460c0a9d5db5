using Typeset.Core.Tests.Support;

namespace Typeset.Core.Tests.Comparison;

/// <summary>A sequence on which Typeset and the real shell disagree.</summary>
internal sealed record Difference(Sequence Source, Statement[] Statements, Outcome Real, Outcome Ours)
{
    public static Difference? In(Sequence source, Statement[] statements)
    {
        string script = source.Script(statements);
        (Outcome real, Outcome ours) =
            (Shells.InRealShell(script, source.Dialect), Shells.InTypeset(script, source.Dialect));
        (real, ours) = (real with
        {
            Output = source.Normalize(real.Output),
        }, ours with { Output = source.Normalize(ours.Output) });
        return real == ours ? null : new(source, statements, real, ours);
    }

    /// <summary>Removes statements and words for as long as a difference remains.</summary>
    public Difference Shrink() =>
        Statement.Simplify(Statements)
            .Select(simpler => In(Source, simpler))
            .FirstOrDefault(found => found is not null)?.Shrink() ?? this;

    public override string ToString()
    {
        (string[] real, string[] ours) = (Lines(Real), Lines(Ours));
        int agreed = real.Zip(ours).TakeWhile(pair => pair.First == pair.Second).Count();
        return $"{string.Join("; ", Statements.AsEnumerable())}\n  {Source.Dialect,-7} {From(real)}\n  Typeset {From(ours)}";

        string From(string[] lines) => string.Join(" | ", lines.Skip(agreed).Take(4));
    }

    private static string[] Lines(Outcome outcome) =>
        [.. outcome.Output.Split('\n'), $"exit {outcome.Status}{(outcome.HasErrors ? " with errors" : "")}"];
}
