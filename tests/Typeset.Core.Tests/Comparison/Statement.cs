namespace Typeset.Core.Tests.Comparison;

/// <summary>One step of a random sequence: a command, or a body that runs in a scope of its own.</summary>
internal abstract record Statement
{
    /// <summary>Every sequence that is one removal simpler than the one given.</summary>
    public static IEnumerable<Statement[]> Simplify(Statement[] sequence) =>
        sequence.Select((_, i) => Replace(sequence, i, [])).Reverse()
            .Concat(
                sequence.SelectMany((statement, i) =>
                    statement.Simpler().Select(simpler => Replace(sequence, i, simpler))));

    protected static T[] Replace<T>(T[] items, int index, T[] replacement) =>
        [.. items[..index], .. replacement, .. items[(index + 1)..]];

    protected abstract IEnumerable<Statement[]> Simpler();
}

internal sealed record Command(string Head, string[] Flags, params string[] Operands) : Statement
{
    public Command(string text)
        : this(text, [])
    {
    }

    /// <summary>Conditions on the shell's state, under any of which the command is left out.</summary>
    public string[] Hazards { get; private init; } = [];

    public Command Avoiding(string hazard, bool applies = true) =>
        applies ? this with { Hazards = [.. Hazards, hazard] } : this;

    public override string ToString() => string.Join(" ", [Head, .. Flags, .. Operands]);

    // One operand stays, or the command would become a listing of everything.
    protected override IEnumerable<Statement[]> Simpler() =>
    [
        .. Flags.Select((_, i) => new Statement[] { this with { Flags = Replace(Flags, i, []) } }),
        .. Operands.Where(_ => Operands.Length > 1)
            .Select((_, i) => new Statement[] { this with { Operands = Replace(Operands, i, []) } }),
    ];
}

/// <summary>A function that is called at once, perhaps with an assignment in front of the call.</summary>
internal sealed record Call(Statement[] Body, string Prefix = "") : Statement
{
    public override string ToString() =>
        $"f() {{ {string.Join("; ", Body.AsEnumerable())}; }}; {Prefix} f".Replace(
            "  f", " f", StringComparison.Ordinal);

    protected override IEnumerable<Statement[]> Simpler() =>
        Simplify(Body).Select(body => new Statement[] { this with { Body = body } })
            .Concat(Prefix == "" ? [] : [[new Call(Body)]])
            .Prepend(Body);
}

internal sealed record Subshell(Statement[] Body) : Statement
{
    public override string ToString() => $"( {string.Join("; ", Body.AsEnumerable())} )";

    protected override IEnumerable<Statement[]> Simpler() =>
        Simplify(Body).Select(body => new Statement[] { new Subshell(body) }).Prepend(Body);
}
