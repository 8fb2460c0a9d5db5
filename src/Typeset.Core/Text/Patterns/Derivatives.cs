namespace Typeset.Core.Text.Patterns;

/// <summary>
/// Works out what is left of a term once a character has been read: its Brzozowski derivative.
/// Unlike backtracking, this handles exclusion and nested repetition in polynomial time.
/// </summary>
internal sealed class Derivatives(TermTable table, Action? checkpoint)
{
    // Symbols beyond the code points, for approximate matching, whose errors concern only literal characters.
    private const int OnlyAsLiteral = 1 << 21;
    private const int AnyLiteral = OnlyAsLiteral | (OnlyAsLiteral - 1);

    private readonly Dictionary<long, Term> known = [];

    public int Count => known.Count;

    public void Forget() => known.Clear();

    public Term After(Term term, int symbol, int edge)
    {
        switch (term.Kind)
        {
            case TermKind.Void:
                return table.Nothing;
            case TermKind.Literal:
                var codePoint = symbol & ~OnlyAsLiteral;
                return symbol == AnyLiteral || codePoint == term.Low || codePoint == term.High
                    ? table.Empty
                    : table.Nothing;
            case TermKind.Set:
                return symbol < OnlyAsLiteral && term.Set?.Contains(symbol) != false ? table.Empty : table.Nothing;
        }

        var key = (term.Id << 23) | ((long)symbol << 1) | (long)edge;
        if (!known.TryGetValue(key, out var derivative))
        {
            Limits.EnsureStack();
            checkpoint?.Invoke();
            known[key] = derivative = Derive(term, symbol, edge);
        }

        return derivative;
    }

    /// <summary>
    /// A term that matches with up to this many errors. Characters missing from the text are taken account of here.
    /// </summary>
    public Term Approximate(Term body, int errors)
    {
        List<Term> forms = [];
        for (; errors >= 0 && body != table.Nothing; errors--, body = After(body, AnyLiteral, 0))
        {
            forms.Add(errors == 0 ? body : table.Wrap(TermKind.Approximate, body, errors));
        }

        return table.Union(forms);
    }

    private Term Derive(Term term, int symbol, int edge) => term.Kind switch
    {
        TermKind.Repeat => AfterRepeat(term, symbol, edge),
        TermKind.Except => table.Except(After(term.Parts[0], symbol, edge), After(term.Parts[1], symbol, edge)),
        TermKind.Approximate => AfterApproximate(term, symbol, edge),
        TermKind.Transposed =>
            Approximate(After(After(term.Parts[0], symbol | OnlyAsLiteral, 0), term.High | OnlyAsLiteral, 0), term.Low),
        TermKind.Exact =>
            symbol >= OnlyAsLiteral ? table.Nothing : table.Wrap(TermKind.Exact, After(term.Parts[0], symbol, edge)),
        _ => AfterSequences(table.MembersOf(term), symbol, edge),
    };

    // A loop, since a sequence may be very long; and sequences in a union often share their tails, which are walked
    // once.
    private Term AfterSequences(Term[] members, int symbol, int edge)
    {
        List<Term> results = [];
        HashSet<long> walked = [];
        foreach (var member in members)
        {
            for (var rest = member; rest != table.Empty && walked.Add(rest.Id);)
            {
                (var first, rest) = rest.Kind == TermKind.Sequence
                    ? (rest.Parts[0], rest.Parts[1])
                    : (rest, table.Empty);
                AddEach(results, After(first, symbol, edge), rest);
                if (!first.MatchesEmpty(edge))
                {
                    break;
                }
            }
        }

        return table.Union(results);
    }

    private Term AfterRepeat(Term term, int symbol, int edge)
    {
        var body = term.Parts[0];
        var minimum = body.MatchesEmpty(edge) ? 0 : Math.Max(0, term.Low - 1);
        List<Term> results = [];
        AddEach(results, After(body, symbol, edge),
            table.Repeat(body, minimum, term.High == RepeatNode.Unbounded ? term.High : term.High - 1));
        return table.Union(results);
    }

    private Term AfterApproximate(Term term, int symbol, int edge)
    {
        var (body, errors) = (term.Parts[0], term.Low);
        var correct = Approximate(After(body, symbol, edge), errors);
        if (symbol >= OnlyAsLiteral)
        {
            return correct;
        }

        var extra = Approximate(body, errors - 1);
        var different = Approximate(After(body, AnyLiteral, edge), errors - 1);
        return table.Union([correct, extra, different, table.Wrap(TermKind.Transposed, body, errors - 1, symbol)]);
    }

    private void AddEach(List<Term> results, Term firsts, Term rest)
    {
        foreach (var first in table.MembersOf(firsts))
        {
            results.Add(table.Sequence(first, rest));
        }

        Limits.ArrayLength.Check(results.Count);
    }
}
